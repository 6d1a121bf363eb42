import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import { isScriptPath, type Site } from '../../site/site.ts'

const PRECACHES = /precacheAndRoute|__WB_MANIFEST|\bcaches\.open\b/
const IS_WORKER = /precacheAndRoute|__WB_MANIFEST|addEventListener\(\s*["'`]install["'`]|\boninstall\s*=/

/**
 * The file that shows the site to have a service worker, which may serve it offline from a list that lacks our files.
 * The worker itself may be generated after we have run, so a script that registers one counts too.
 */
export function findServiceWorker(site: Site, loads: Iterable<PageLoad>): string | undefined {
  const worker = site.files.filter(isScriptPath).find((path) => {
    const bytes = site.isReadOnly?.(path) ? undefined : site.read(path)
    if (!bytes?.includes('ache')) return false
    const code = bytes.toString('latin1')
    return PRECACHES.test(code) && IS_WORKER.test(code)
  })
  const registering = [...loads].flatMap(({ abilities }) => abilities.get('register-worker') ?? [])
  return worker ?? registering.sort()[0]
}
