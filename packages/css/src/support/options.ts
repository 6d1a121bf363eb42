import type { Page } from 'playwright-core'
import { checkOptions, type OptionRule } from './check-options.ts'
import { UnladenError } from './error.ts'

type OneOrMore<T> = T | T[]

/** Steps of your own. The page is open at the site's first page, and `page.goto('/path')` stays on the site. */
export type Scenario = (page: Page) => unknown

export interface Options {
  /** `annotate` only writes comments, and `report` changes no file. @default 'prune' */
  mode?: 'prune' | 'annotate' | 'report'
  /** Globs of HTML files, an app's routes (`/about`), or URLs. @default every HTML file */
  pages?: OneOrMore<string>
  /** Globs of more files to take names from, such as a back end's templates. */
  content?: OneOrMore<string>
  /** Names or selectors whose rules stay. */
  keep?: OneOrMore<string | RegExp>
  /** Packages, or globs of source files, whose CSS is not pruned. */
  exclude?: OneOrMore<string | RegExp>
  /** Names for groups of pages, for annotations and `remove`: `{ admin: 'admin/**' }`. */
  labels?: Record<string, OneOrMore<string | RegExp>>
  /** The verdicts or labels whose rules go. @default 'unused', and 'possible' with observed evidence */
  remove?: OneOrMore<string>
  /** `observed` clicks through each page, then also removes what scripts could use but did not. @default 'safe' */
  evidence?: 'safe' | 'observed'
  /** The most gestures that `observed` makes in one pass over a page. @default 4000, and fewer with `guard` */
  exploreBudget?: number
  /** Lets `observed` click through pages given as URLs. @default false */
  exploreLive?: boolean
  /** Playwright steps that reach more states, such as logging in. */
  scenarios?: Scenario | Scenario[] | Record<string, Scenario>
  /** Usage files from `unladen/css/playwright`: globs, or folders that hold them. */
  usage?: OneOrMore<string>
  /** @default 1280 × 800 and 375 × 667 */
  viewports?: { width: number; height: number }[]
  /** Other hosts that pages may load from, such as `cdn.example.com` or `*.example.com`. */
  allowHosts?: OneOrMore<string>
  /** Other hosts whose scripts add no classes, and paths of such scripts that only production has. They stay blocked. */
  ignoreHosts?: OneOrMore<string>
  /** Fetches no stylesheet or script from a public CDN. `UNLADEN_OFFLINE=1` does the same. @default false */
  offline?: boolean
  /** Puts the rules for first paint into each page, and loads its sheets without blocking. @default true */
  inline?: boolean
  /**
   * Leaves each stylesheet as it is, links a pruned copy, and has a page load the original if it needs a removed rule.
   * `'external'` adds no inline script, for a policy that allows none. `false` prunes in place. @default true
   */
  guard?: boolean | 'external'
  /** Fails if any element's computed style differs under the pruned sheets. @default false */
  verify?: boolean
  /** Where to write an HTML report. @default false, or 'unladen-report.html' if true or in `report` mode */
  report?: boolean | string
  /** Whether, or in which folder, to remember visits. @default 'node_modules/.cache/unladen' */
  cache?: boolean | string
  /**
   * The path of a Chromium, or the `ws://` endpoint of a Playwright server. `false` opens no page, and judges from the
   * HTML and the scripts alone. @default the first one that starts
   */
  browser?: string | false
  /** Milliseconds that a page gets to load and settle. @default 20000 */
  timeout?: number
}

export type Settings = ReturnType<typeof resolveOptions>

const toList = <T>(value: OneOrMore<T> | undefined): T[] => (value === undefined ? [] : ([value].flat() as T[]))
const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isPattern = (value: unknown): boolean => isText(value) || value instanceof RegExp
const isPositive = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const TEXTS: OptionRule = { expects: 'a string or a list of strings', test: (value) => toList(value).every(isText) }
const PATTERNS = {
  expects: 'a string, a RegExp or a list of them',
  test: (value: unknown) => toList(value).every(isPattern),
}
const HOSTS = {
  expects: 'a host such as `cdn.example.com`, or a list of hosts',
  test: (value: unknown) =>
    toList(value).every((host) => typeof host === 'string' && /^(?:\w+:\/\/)?[\w.*:[\]-]+\/?$/.test(host)),
}
const FLAG = { expects: 'true or false', test: (value: unknown) => typeof value === 'boolean' }
const FLAG_OR_PATH: OptionRule = {
  expects: 'true, false or a path',
  test: (value) => typeof value === 'boolean' || isText(value),
}
const COUNT: OptionRule = { expects: 'a whole number above zero', test: isPositive }

export const VERDICTS = ['used', 'possible', 'kept', 'unused'] as const
export type Verdict = (typeof VERDICTS)[number]

export const RULES: Record<keyof Options, OptionRule> = {
  mode: ['prune', 'annotate', 'report'],
  pages: TEXTS,
  content: TEXTS,
  keep: PATTERNS,
  exclude: PATTERNS,
  labels: {
    expects: "an object such as `{ admin: 'admin/**' }`, whose keys are single words and not verdicts",
    test: (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([label, pages]) =>
          /^[\p{L}\d_-]+$/u.test(label) && !VERDICTS.includes(label as Verdict) && PATTERNS.test(pages),
      ),
  },
  remove: TEXTS,
  evidence: ['safe', 'observed'],
  exploreBudget: COUNT,
  exploreLive: FLAG,
  scenarios: {
    expects: 'a list of functions that each take a Playwright page, or an object of them',
    test: (value) =>
      (isRecord(value) ? Object.values(value) : toList(value)).every((steps) => typeof steps === 'function'),
  },
  usage: TEXTS,
  viewports: {
    expects: 'a list such as `[{ width: 1280, height: 800 }]`',
    test: (value) =>
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((size) => isPositive(size?.width) && isPositive(size?.height)),
  },
  allowHosts: HOSTS,
  ignoreHosts: {
    expects: 'a host such as `cdn.example.com`, a path such as `/env.js`, or a list of them',
    test: (value) => toList(value).every((entry) => HOSTS.test(entry) || /^\/\w/.test(String(entry))),
  },
  offline: FLAG,
  inline: FLAG,
  guard: { expects: "true, false or 'external'", test: (value) => FLAG.test(value) || value === 'external' },
  verify: FLAG,
  report: FLAG_OR_PATH,
  cache: FLAG_OR_PATH,
  browser: { expects: 'a path, a `ws://` endpoint or false', test: (value) => isText(value) || value === false },
  timeout: COUNT,
}

/** Checks the options and fills in the defaults. `fromAnnotations`: labels come from comments, not from `labels`. */
export function resolveOptions(options: Options = {}, fromAnnotations = false) {
  checkOptions(options, RULES)
  const { mode = 'prune', evidence = 'safe', scenarios = [], labels = {} } = options
  const remove = toList(options.remove ?? (evidence === 'observed' ? ['unused', 'possible'] : 'unused'))
  for (const name of remove) {
    if (!fromAnnotations) checkOptions({ remove: name }, { remove: [...VERDICTS, ...Object.keys(labels)] })
    else if (/[./]/.test(name)) {
      throw new UnladenError(`Option \`remove\` cannot name the page ${name}. Give it a label when you annotate.`)
    }
  }
  if (options.guard && remove.includes('kept'))
    throw new UnladenError(
      'Option `remove` cannot be `kept` with `guard`, which could not notice the use of such rules. Take it out.',
    )
  const report = options.report ?? mode === 'report'
  const hosts = (list: Options['allowHosts']): string[] =>
    toList(list).map((host) => (host.startsWith('/') ? host : host.replaceAll(/^\w+:\/\/|\/$/g, '').toLowerCase()))

  const settings = {
    mode,
    evidence,
    remove,
    pages: toList(options.pages),
    content: toList(options.content),
    keep: toList(options.keep),
    exclude: toList(options.exclude),
    labels: Object.entries(labels).map(([label, pages]) => ({ label, pages: toList(pages) })),
    exploreBudget: options.exploreBudget,
    exploreLive: options.exploreLive ?? false,
    scenarios: isRecord(scenarios)
      ? Object.entries(scenarios).map(([name, steps]) => ({ name, steps }))
      : toList(scenarios).map((steps, index) => ({ name: steps.name || String(index + 1), steps })),
    usage: toList(options.usage),
    viewports: options.viewports ?? [
      { width: 1280, height: 800 },
      { width: 375, height: 667 },
    ],
    allowHosts: hosts(options.allowHosts),
    ignoreHosts: hosts(options.ignoreHosts),
    offline: options.offline ?? false,
    inline: mode !== 'annotate' && (options.inline ?? true),
    // Annotations hold the verdicts of the evidence alone.
    guard: mode !== 'annotate' && (options.guard ?? !remove.includes('kept')),
    /** Where the guard cannot work, that is an error only for a user who has asked for it. */
    isGuardAsked: mode !== 'annotate' && Boolean(options.guard),
    verify: options.verify ?? false,
    report: report === true ? 'unladen-report.html' : report || undefined,
    cache: options.cache ?? true,
    browser: options.browser,
    timeout: options.timeout ?? 20_000,
  }
  const need = settings.browser === false && needForBrowser(settings)
  if (need)
    throw new UnladenError(`${need}, so it cannot go with \`browser: false\` (--no-browser). Take one of them out.`)
  return settings
}

/** Why these options cannot do without a browser, if they cannot. */
export function needForBrowser(settings: {
  evidence: string
  scenarios: unknown[]
  verify: boolean
  remove: string[]
}): string | undefined {
  if (settings.evidence === 'observed') return "`evidence: 'observed'` clicks through each page in a browser"
  if (settings.scenarios.length > 0) return 'Option `scenarios` runs its steps in a browser'
  if (settings.verify) return 'Option `verify` compares computed styles in a browser'
  if (settings.remove.includes('possible'))
    return "`remove: 'possible'` needs a browser to see what scripts use as a page loads"
  return undefined
}
