import { createRequire } from 'node:module'
import type { Browser } from 'playwright-core'
import { causeOf, UnladenError } from '../support/error.ts'
import { findBrowser } from './find.ts'

/** Starts or connects to a browser. One that we start cannot even look up a host that is not allowed. */
export async function launch(choice: string | undefined, allowedHosts: string[]): Promise<Browser> {
  // Loaded only when needed, and not by `import`, which would first scan its megabytes of code for exports.
  const { chromium }: typeof import('playwright-core') = createRequire(import.meta.url)('playwright-core')
  if (choice && /^wss?:\/\//.test(choice)) {
    return chromium.connect(choice, { exposeNetwork: '<loopback>', timeout: 30_000 }).catch((error: unknown) => {
      const remedy = 'Start the server with `npx playwright run-server`, at the same version as playwright-core here.'
      throw new UnladenError(`${choice}: could not connect (${causeOf(error)}). ${remedy}`, { cause: error })
    })
  }

  const executable = await findBrowser(choice)
  const exceptions = ['127.0.0.1', ...allowedHosts].map((host) => `, EXCLUDE ${host.replace(/:\d+$/, '')}`)
  const args = [`--host-resolver-rules=MAP * ~NOTFOUND${exceptions.join('')}`]
  // Left to Playwright, these signals would close the browser but not end the build. The browser ends with us anyway.
  return chromium.launch({ ...executable, args, handleSIGTERM: false, handleSIGHUP: false }).catch((error: unknown) => {
    const remedy =
      'Set UNLADEN_BROWSER to one that works, or run: npx playwright-core install --with-deps chromium --only-shell'
    throw new UnladenError(`${executable.executablePath}: could not be started (${causeOf(error)}). ${remedy}`, {
      cause: error,
    })
  })
}
