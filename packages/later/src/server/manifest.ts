// later.json: what a server needs to know of the client build.
import { readFileSync } from 'node:fs'
import { builtText, cspHash, DEV, loaderHashes, loaderText, RESCAN } from '../loader/text.ts'
import { LaterError } from '../support/messages.ts'
import type { BundleTags } from './scripts.ts'

export const MANIFEST = 'later.json'
export const VIRTUAL_ID = 'virtual:unladen/later'
const VERSION = 1

export interface ManifestBundle extends BundleTags {
  /** A path in the output folder, or a URL on another origin. */
  file: string
  type: 'module' | 'classic'
  imports: string[]
  integrity?: string | undefined
}

export interface Manifest {
  bundles: Record<string, BundleTags>
  loader?: string | undefined
  fallback?: string | undefined
  importMap?: string | undefined
}

export function manifestText(
  bundles: Record<string, ManifestBundle>,
  importMap: string | undefined,
  fallback: string,
): string {
  const loader = loaderText({ triggers: Object.values(bundles).some(({ when }) => when) })
  const hashes = [...loaderHashes, ...(importMap ? [cspHash(importMap)] : [])]
  return `${JSON.stringify({ version: VERSION, loader, loaderHashes: hashes, fallback, importMap, bundles }, null, 2)}\n`
}

export function readManifest(path: string, names: string[]): Manifest {
  const remedy = 'Build the client first, or give the place of its later.json in the `manifest` option.'
  let manifest: (Partial<Manifest> & { version?: unknown }) | null
  try {
    manifest = JSON.parse(readFileSync(path, 'utf8'))
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'It is not JSON' : 'It cannot be read'
    throw new LaterError(path, `${cause}, and \`${VIRTUAL_ID}\` is made from it. ${remedy}`)
  }
  const bundles = manifest?.bundles
  if (manifest?.version !== VERSION || !bundles) {
    throw new LaterError(path, `It is not version ${VERSION} of later.json. ${remedy}`)
  }
  const missing = names.find((name) => !Object.hasOwn(bundles, name))
  if (missing !== undefined) throw new LaterError(path, `It lacks the bundle \`${missing}\`. ${remedy}`)
  return { bundles, loader: manifest.loader, fallback: manifest.fallback, importMap: manifest.importMap }
}

/** The code of `virtual:unladen/later`. It stands alone, so that a server needs nothing of ours at run time. */
export function virtualModule(
  { bundles: all, loader, fallback, importMap }: Manifest,
  { nonce, dev = false }: { nonce?: string | undefined; dev?: boolean },
): string {
  const literal = JSON.stringify
  // Computed keys, since a plain `__proto__` would set the prototype.
  const bundles = Object.entries(all).map(
    ([name, { needs, when, type, css, tags }]) => `[${literal(name)}]: ${literal({ needs, when, type, css, tags })}`,
  )
  const own = [false, true].map((triggers) => loaderText({ triggers }))
  // A later.json of another release keeps its own loader, which its hashes are for.
  const isForeign = loader !== undefined && !own.includes(loader)
  const loaders = own.map((text) => [...(dev ? [DEV] : []), isForeign ? loader : text])
  const rescan = isForeign ? undefined : RESCAN
  const data = `{ bundles: { ${bundles.join(', ')} }, ...${literal({ loaders, rescan, fallback, importMap, nonce })} }`
  return `${builtText('server/scripts.js').replace(/^export /gm, '')}\nexport const scripts = createScripts(${data})\n`
}
