import { readFileSync } from 'node:fs'
import { OF_LATER } from '#shared/site/script-timing'
import { sriHashOf } from '#shared/support/hash'

/** A file that the package's own build made. The path holds from src/ and from dist/. */
export const builtText = (path: string): string => readFileSync(new URL(`../../dist/${path}`, import.meta.url), 'utf8')

/** Marks each tag that we add. The loader removes it, and `unladen-css` knows it as harmless. */
export const OWN = OF_LATER

/** Ends an inline script, so that the page's own find the elements that their author wrote. */
const LEAVE = 'document.currentScript.remove()'

const part = (name: string) => builtText(`browser/${name}.js`)
const core = part('core')
const modules = part('modules')
const triggers = part('triggers')

/** Goes before the loader in dev, as a script of its own. */
export const DEV = part('dev') + LEAVE

/** The global `later`. Each part below is a script of its own, so that the hashes stay few. */
export const loaderText = (parts: { triggers?: boolean }): string =>
  core + modules + (parts.triggers ? triggers : '') + LEAVE

/** The same for a page in which nothing waits for a name. */
export const CORE = core + LEAVE

/** A browser parses nothing past an inline script until the stylesheets before it are in. */
export const WAIT_FOR_STYLES = LEAVE

/** Runs the inline code between deferred files, and holds `document.readyState` for them. */
export const CHAIN = part('chain') + LEAVE

/** Holds early input and events until the deferred files have run. */
export const EVENTS = part('events') + LEAVE

/** Catches a late `document.write`. */
export const WRITES = part('writes') + LEAVE

/** Keeps the loader from running a tag that a consent tool has blocked. */
export const BLOCKED = part('blocked') + LEAVE

/** Lets a consent tool block the scripts that have been deferred. */
export const OBSERVED = part('observed') + LEAVE

/** Gives a script that has left the page's order the ready events that it has missed. */
export const REPLAY = part('replay') + LEAVE

/** Follows the first run of marked scripts in a page that a router may swap in, and `SWAP_AGAIN` each further run. */
export const SWAP = `(()=>{${part('swap')}swap(ownNonce=>{${part('swapped-core')}${modules}${triggers}})})()`
export const SWAP_AGAIN = 'window.__laterSwap&&window.__laterSwap()'

/** Follows inline code that waits for a deferred file, in such a page. */
export const SWAP_INLINE = part('swap-inline') + LEAVE

/** Precedes a file that the loader runs, in such a page. */
export const SWAP_LOAD = part('swap-load') + LEAVE

/** Ends the tags of `scripts()`, for a router that merges them into the head one by one. */
export const RESCAN = `window.later._scan();${LEAVE}`

/** The attribute that marks the first inline part of a page. That part removes its tag if it runs. */
export const FIRST_PART = { [OWN]: 'loader' }

/** Keeps the parser from waiting for the fallback where the inline parts have run. */
export const SKIP_FALLBACK = part('skip-fallback') + LEAVE

/** These parts as a file, which does their work if a policy has refused them inline. */
export function fallbackText(parts: string[]): string {
  const code = parts.map((text) => text.slice(0, -LEAVE.length)).join('')
  const refused = `document.querySelector('[${OWN}=loader]')`
  return `if(${refused}){${refused}.remove();${code}}${LEAVE}`
}

/** The same for a server's pages. These parts do no harm when they run a second time. */
export const BUNDLES_FALLBACK = core + modules + triggers + REPLAY

/** A file for browsers without modules, which loads the page as it was written. */
export const AS_WRITTEN = part('as-written')

const SCRIPTS = [
  WAIT_FOR_STYLES,
  DEV,
  CHAIN,
  EVENTS,
  WRITES,
  BLOCKED,
  OBSERVED,
  REPLAY,
  SWAP,
  SWAP_AGAIN,
  SWAP_INLINE,
  SWAP_LOAD,
]

export const cspHash = (code: string): string => `'${sriHashOf(code)}'`

/** The code that the manual tells a back end to write after the tags of `later.json`. */
const RESCAN_BY_HAND = 'window.later._scan()'

/** CSP sources, such as `'sha256-…'`, for every inline script that the plugin can add. They hold no page data. */
export const loaderHashes: readonly string[] = [
  loaderText({}),
  loaderText({ triggers: true }),
  CORE,
  ...SCRIPTS,
  SKIP_FALLBACK,
  RESCAN,
  RESCAN_BY_HAND,
].map(cspHash)

/** Whether this is the code of the loader. A back end writes it with no attribute of ours. */
export const isLoader = (code: string): boolean => code.startsWith(core)
