import type { Algorithm } from './hash.ts'
import { checkGraph } from './graph.ts'
import { didYouMean, LaterError, quoteAll } from './messages.ts'
import { parseTrigger, type Trigger } from './trigger.ts'
import { isExternal } from './urls.ts'

export interface Bundle {
  /** A path from the project's root, a package, or a URL on another origin. */
  src: string
  /**
   * The names that must be released before it runs: other bundles, `dom`, or those in `released`.
   * @default []
   */
  needs?: string[]
  /**
   * Downloads nothing until this comes true.
   * @default downloaded at once
   */
  when?: Trigger
  /**
   * A module is bundled. A classic script is shipped byte for byte.
   * @default 'classic' for a URL, else 'module'
   */
  type?: 'module' | 'classic'
}

export interface Options {
  /**
   * Scripts by name, for pages that a server renders. A string stands for `{ src }`.
   * @default {}
   */
  bundles?: Record<string, string | Bundle>
  /**
   * Names that your code releases with `later.go`. A script with such a name is not released by the loader.
   * @default []
   */
  released?: string[]
  /**
   * Adds Subresource Integrity to the tags of built scripts and stylesheets. `true` means `'sha384'`.
   * @default false
   */
  integrity?: boolean | Algorithm
  /**
   * Where a server build finds the client build's `later.json`, from the project's root.
   * @default where Vite's last client build wrote it; `dist/later.json` in Rollup
   */
  manifest?: string
  /**
   * Files and folders, from the project's root, to ship under their own paths: those that classic scripts fetch and
   * the build cannot find. A script among them keeps its path.
   * @default []
   */
  files?: string[]
  /**
   * Whether a router such as Turbo swaps these pages into one another.
   * @default found from the pages' code
   */
  router?: boolean
}

export interface NamedBundle extends Required<Omit<Bundle, 'when'>> {
  name: string
  when: Trigger | undefined
  where: string
}

export interface Settings {
  bundles: NamedBundle[]
  released: string[]
  integrity: Algorithm | undefined
  manifest: string | undefined
  files: string[]
  router: boolean | undefined
}

export type Rule = [expected: string, accepts: (value: unknown) => boolean, choices?: string[]]

const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value)
export const TEXT: Rule = ['a string', (value) => typeof value === 'string']
export const LIST: Rule = ['a list of strings', (value) => Array.isArray(value) && value.every(TEXT[1])]
const oneOf = (...values: unknown[]): Rule => [
  `one of ${quoteAll(values.map(String))}`,
  (value) => values.includes(value),
  values.filter((value) => typeof value === 'string'),
]

const OPTIONS: Record<keyof Options, Rule> = {
  bundles: ['an object of bundles by name', isRecord],
  released: LIST,
  integrity: oneOf(true, false, 'sha256', 'sha384', 'sha512'),
  manifest: TEXT,
  files: LIST,
  router: oneOf(true, false),
}
const BUNDLE: Record<keyof Bundle, Rule> = { src: TEXT, needs: LIST, when: TEXT, type: oneOf('module', 'classic') }

function checkShape(value: unknown, rules: Record<string, Rule>, where?: string): void {
  const names = Object.keys(rules)
  if (!isRecord(value)) {
    throw new LaterError(where, `Expected an object, not ${JSON.stringify(value)}. Its keys are ${quoteAll(names)}.`)
  }
  for (const [name, given] of Object.entries(value as object)) {
    if (!names.includes(name)) {
      const remedy = didYouMean(name, names) ?? `The options are ${quoteAll(names)}.`
      throw new LaterError(where, `Unknown option \`${name}\`. ${remedy}`)
    }
    const [expected, accepts, choices = []] = rules[name]!
    if (given === undefined || accepts(given)) continue
    const remedy = (typeof given === 'string' && didYouMean(given, choices)) || `Give ${expected}.`
    throw new LaterError(where, `Option \`${name}\` cannot be ${JSON.stringify(given) ?? typeof given}. ${remedy}`)
  }
}

function readBundle([name, given]: [string, string | Bundle]): NamedBundle {
  const where = `bundles.${name}`
  const bundle = typeof given === 'string' ? { src: given } : given
  checkShape(bundle, BUNDLE, where)
  const { src, needs = [], when } = bundle
  if (!src) throw new LaterError(where, 'It has no `src`. Give the path or URL of its script.')
  const type = bundle.type ?? (isExternal(src) ? 'classic' : 'module')
  return { name, where, src, needs, type, when: when === undefined ? undefined : parseTrigger(when, where) }
}

/** @param more The rules for the options that only one adapter has. */
export function readOptions(options: Options, more: Record<string, Rule> = {}): Settings {
  checkShape(options, { ...OPTIONS, ...more })
  const { released = [], integrity, manifest, files = [], router } = options
  const bundles = Object.entries(options.bundles ?? {}).map(readBundle)
  checkGraph(bundles, released)
  return {
    bundles,
    released,
    manifest,
    files,
    router,
    integrity: integrity === true ? 'sha384' : integrity || undefined,
  }
}
