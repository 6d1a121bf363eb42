// This file is copied, as compiled, into server bundles. It must import nothing.

/** One bundle in `later.json`. Paths are from the output folder. */
export interface BundleTags {
  needs: string[]
  when?: string
  css: string[]
  /** Ready markup, with no nonce and no loader. */
  tags: string
}

interface Data {
  bundles: Record<string, BundleTags>
  /** The inline scripts for a page without on-demand bundles, and for one with them. */
  loaders: [plain: string[], withTriggers: string[]]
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

const nonceAttribute = (nonce: string | undefined) =>
  nonce ? ` nonce="${String(nonce).replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"` : ''

/** Every `<` in an attribute of ours is escaped, so what looks like a tag is one. */
export const joinBundles = (bundles: BundleTags[], nonce: string | undefined): string =>
  bundles
    .map(({ tags }) => tags)
    .join('')
    .replace(/<(?:script|link)/g, (opening) => opening + nonceAttribute(nonce))

export const createScripts =
  ({ bundles, loaders, nonce: usualNonce }: Data) =>
  (...args: (string | { nonce?: string } | undefined)[]): string => {
    const [first] = args
    const hasOptions = args.length > 0 && typeof first !== 'string' && !Array.isArray(first)
    const nonce = (hasOptions && (first as { nonce?: string } | undefined)?.nonce) || usualNonce
    const needed = neededBundles(bundles, args.slice(Number(hasOptions)).flat() as string[])
    const loader = loaders[needed.some(({ when }) => when) ? 1 : 0]
    return (
      loader.map((code) => `<script${nonceAttribute(nonce)}>${code}</script>`).join('') + joinBundles(needed, nonce)
    )
  }
