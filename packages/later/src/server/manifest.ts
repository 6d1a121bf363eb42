// later.json: what a server needs to know of the client build.
import { readFileSync } from 'node:fs'
import { builtText, DEV, loaderHashes, loaderText } from '../loader/text.ts'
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

type Bundles = Record<string, BundleTags>

export function manifestText(bundles: Record<string, ManifestBundle>): string {
  const loader = loaderText({ triggers: Object.values(bundles).some(({ when }) => when) })
  return `${JSON.stringify({ version: VERSION, loader, loaderHashes, bundles }, null, 2)}\n`
}

export function readManifest(path: string, names: string[]): Bundles {
  const remedy = 'Build the client first, or give the place of its later.json in the `manifest` option.'
  let manifest: { version?: unknown; bundles?: Bundles } | null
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
  return bundles
}

/** The code of `virtual:unladen/later`. It stands alone, so that a server needs nothing of ours at run time. */
export function virtualModule(
  all: Bundles,
  { nonce, dev = false }: { nonce?: string | undefined; dev?: boolean },
): string {
  const literal = JSON.stringify
  // Computed keys, since a plain `__proto__` would set the prototype.
  const bundles = Object.entries(all).map(
    ([name, { needs, when, css, tags }]) => `[${literal(name)}]: ${literal({ needs, when, css, tags })}`,
  )
  const loaders = [false, true].map((triggers) => [...(dev ? [DEV] : []), loaderText({ triggers })])
  const data = `{ bundles: { ${bundles.join(', ')} }, loaders: ${literal(loaders)}, nonce: ${literal(nonce)} }`
  return `${builtText('server/scripts.js').replace(/^export /gm, '')}\nexport const scripts = createScripts(${data})\n`
}
