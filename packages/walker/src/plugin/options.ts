import { WalkerError } from '../support/errors.ts'
import { checkOptions, listOf, oneOrMore, type Rule } from '../support/options.ts'

export interface WalkerOptions {
  /** The module whose default export is the site, from the project's root. */
  entry: string
  /**
   * Modules for the browser that every page loads, such as the one that hydrates it.
   * @default none
   */
  client?: string | string[]
  /**
   * Also writes the tree into the client folder as a static site. `limit` is the most objects that it may have.
   * @default false, and 100,000 for `limit`
   */
  prerender?: boolean | { limit?: number }
}

export interface Settings {
  entry: string
  client: string[]
  prerender: { limit: number } | undefined
}

const rules: Record<keyof WalkerOptions, Rule> = {
  entry: ["a path such as 'src/site.ts'", (value) => typeof value === 'string' && value !== ''],
  client: ["a path such as 'src/client.ts', or a list of them", oneOrMore(/./)],
  prerender: ['true, false or { limit }', (value) => ['boolean', 'object'].includes(typeof value) && value !== null],
}

export function toSettings(options: WalkerOptions | undefined): Settings {
  checkOptions('walker()', options ?? {}, rules)
  if (!options?.entry) {
    throw new WalkerError("walker(): Option `entry` is missing. Name the site's module: { entry: 'src/site.ts' }.")
  }
  const { entry, client, prerender = false } = options
  const details = typeof prerender === 'object' ? prerender : {}
  checkOptions('walker({ prerender })', details, { limit: ['a number above 0', (n) => typeof n === 'number' && n > 0] })
  return { entry, client: listOf(client), prerender: prerender ? { limit: details.limit ?? 100_000 } : undefined }
}
