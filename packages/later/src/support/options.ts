import { checkOptions, isRecord, type OptionRule } from '#shared/support/options'
import { checkGraph } from './graph.ts'
import { LaterError } from './messages.ts'
import { parseTrigger, type Trigger } from './trigger.ts'
import { isExternal } from './urls.ts'

export type Algorithm = 'sha256' | 'sha384' | 'sha512'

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
  /**
   * Fetches no script from a public CDN. `UNLADEN_OFFLINE=1` does the same.
   * @default false
   */
  offline?: boolean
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
  offline: boolean
  /** Whether to defer a page's scripts only if content is then shown sooner. Set where `unladen` runs both tools. */
  onlyIfSooner?: boolean
}

const isText = (value: unknown) => typeof value === 'string'
export const TEXT: OptionRule = { expects: 'a string', test: isText }
export const LIST: OptionRule = {
  expects: 'a list of strings',
  test: (value) => Array.isArray(value) && value.every(isText),
}

export const OPTIONS: Record<keyof Options, OptionRule> = {
  bundles: { expects: 'an object of bundles by name', test: isRecord },
  released: LIST,
  integrity: [true, false, 'sha256', 'sha384', 'sha512'],
  manifest: TEXT,
  files: LIST,
  router: [true, false],
  offline: [true, false],
}
const BUNDLE: Record<keyof Bundle, OptionRule> = { src: TEXT, needs: LIST, when: TEXT, type: ['module', 'classic'] }

function readBundle([name, given]: [string, string | Bundle]): NamedBundle {
  const where = `bundles.${name}`
  const bundle = typeof given === 'string' ? { src: given } : given
  checkOptions(bundle ?? null, BUNDLE, (text) => new LaterError(where, text))
  const { src, needs = [], when } = bundle
  if (!src) throw new LaterError(where, 'It has no `src`. Give the path or URL of its script.')
  const type = bundle.type ?? (isExternal(src) ? 'classic' : 'module')
  return { name, where, src, needs, type, when: when === undefined ? undefined : parseTrigger(when, where) }
}

/** @param more The rules for the options that only one adapter has. */
export function readOptions(options: Options, more: Record<string, OptionRule> = {}): Settings {
  checkOptions(options, { ...OPTIONS, ...more }, (text) => new LaterError(undefined, text))
  const { released = [], integrity, manifest, files = [], router, offline = false } = options
  const bundles = Object.entries(options.bundles ?? {}).map(readBundle)
  checkGraph(bundles, released)
  return {
    bundles,
    released,
    manifest,
    files,
    router,
    offline,
    integrity: integrity === true ? 'sha384' : integrity || undefined,
  }
}

/** These build or rename files, which only a bundler can. */
const PLUGIN_OPTIONS = ['bundles', 'files', 'integrity', 'manifest'] as const

export type FolderOptions = Omit<Options, (typeof PLUGIN_OPTIONS)[number]>

/** The options for a site that has been built already. */
export function readFolderOptions(options: Options & { base?: string }): { settings: Settings; base?: string } {
  const misplaced = PLUGIN_OPTIONS.find((name) => options[name] !== undefined)
  if (misplaced) {
    const cause = `The option \`${misplaced}\` belongs to the plugin for Vite or Rollup, since here only HTML is edited.`
    throw new LaterError(undefined, `${cause} Remove it.`)
  }
  return { settings: readOptions(options, { base: TEXT }), base: options.base }
}
