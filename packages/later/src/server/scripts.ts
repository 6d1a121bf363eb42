// This file is copied, as compiled, into server bundles. It must import nothing.

/** One bundle in `later.json`. Paths are from the output folder. */
export interface BundleTags {
  needs: string[]
  when?: string
  type?: 'module' | 'classic'
  css: string[]
  /** Ready markup, with no nonce and no loader. */
  tags: string
}

interface Data {
  bundles: Record<string, BundleTags>
  /** The inline scripts for a page without on-demand bundles, and for one with them. */
  loaders: [plain: string[], withTriggers: string[]]
  rescan?: string | undefined
  /** The tag of the file that stands in for the inline loader. */
  fallback?: string | undefined
  importMap?: string | undefined
  nonce?: string | undefined
}

/** These bundles and all that they need. Those with stylesheets come last, since the parser waits for the sheets. */
export function neededBundles(bundles: Record<string, BundleTags>, names: string[]): BundleTags[] {
  const found = new Set(names)
  for (const name of found) {
    if (!Object.hasOwn(bundles, name)) {
      const known = Object.keys(bundles).map((known) => `\`${known}\``)
      const remedy = known.length > 0 ? `The bundles are ${known.join(', ')}.` : 'Add it to the `bundles` option.'
      throw new Error(`[unladen:later] scripts(): No bundle is named \`${name}\`. ${remedy}`)
    }
    for (const need of bundles[name]!.needs) if (Object.hasOwn(bundles, need)) found.add(need)
  }
  const blocks = ({ css, when }: BundleTags) => Number(css.length > 0 && !when)
  return [...found].map((name) => bundles[name]!).sort((a, b) => blocks(a) - blocks(b))
}

const OWN = ' data-later-own'

const escape = (text: string) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)

const nonceAttribute = (nonce: string | undefined) => (nonce ? ` nonce="${escape(String(nonce))}"` : '')

/** Every `<` in an attribute of ours is escaped, so what looks like a tag is one. */
export const joinBundles = (bundles: BundleTags[], nonce: string | undefined): string =>
  bundles
    .map(({ tags }) => tags)
    .join('')
    .replace(/<(?:script|link)/g, (opening) => opening + nonceAttribute(nonce))

export const createScripts =
  ({ bundles, loaders, rescan, fallback, importMap, nonce: usualNonce }: Data) =>
  (...args: (string | { nonce?: string } | undefined)[]): string => {
    const [first] = args
    const hasOptions = args.length > 0 && typeof first !== 'string' && !Array.isArray(first)
    const nonce = (hasOptions && (first as { nonce?: string } | undefined)?.nonce) || usualNonce
    const names = args.slice(Number(hasOptions)).flat() as string[]
    const needed = neededBundles(bundles, names)
    const inline = (code: string, attributes = '') => `<script${nonceAttribute(nonce)}${attributes}>${code}</script>`
    return [
      importMap && needed.some(({ type }) => type === 'module') ? inline(importMap, ' type="importmap"') : '',
      ...loaders[needed.some(({ when }) => when) ? 1 : 0].map((code) => inline(code, OWN)),
      joinBundles(needed, nonce),
      // A policy that goes by a nonce lets the inline loader run.
      nonce ? '' : (fallback ?? ''),
      // A router runs only those scripts of a new head that the old one lacks, so this differs with the bundles.
      rescan ? inline(rescan, `${OWN} data-later-for="${escape(names.join(' '))}"`) : '',
    ].join('')
  }
