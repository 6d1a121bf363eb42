import { readFileSync } from 'node:fs'
import { sriHashOf } from '#shared/support/hash'

/** The optional parts of the loader. */
export interface Parts {
  triggers?: boolean
  ready?: boolean
}

/** A file that the package's own build made. The path holds from src/ and from dist/. */
export const builtText = (path: string): string => readFileSync(new URL(`../../dist/${path}`, import.meta.url), 'utf8')

const core = builtText('browser/core.js')
const triggers = builtText('browser/triggers.js')
const ready = builtText('browser/ready.js')

/** Goes before the loader in dev, as a script of its own. */
export const DEV = builtText('browser/dev.js')

export const loaderText = (parts: Parts): string => core + (parts.triggers ? triggers : '') + (parts.ready ? ready : '')

/** A browser parses nothing past an inline script until the stylesheets before it are in. This is the smallest. */
export const WAIT_FOR_STYLES = '0'

/** Catches a late `document.write`. This and the parts below are scripts of their own, so that the hashes stay few. */
export const WRITES = builtText('browser/writes.js')

/** Keeps the loader from running a tag that a consent tool has blocked. */
export const BLOCKED = builtText('browser/blocked.js')

/** Holds clicks and forms until the scripts above them have run. */
export const CLICKS = builtText('browser/clicks.js')

/** Gives an on-demand script the ready events that it has missed. */
export const REPLAY = builtText('browser/replay.js')

/** Follows the first run of scripts in a page that a router may swap in, and `SWAP_AGAIN` each further run. */
export const SWAP = `(()=>{${builtText('browser/swap.js')}swap(ownNonce=>{${builtText('browser/swapped-core.js')}${triggers}})})()`
export const SWAP_AGAIN = 'window.__laterSwap?.()'

/** Ends the tags of `scripts()`, for a router that merges them into the head one by one. */
export const RESCAN = 'window.later._scan()'

const SCRIPTS = [WAIT_FOR_STYLES, DEV, WRITES, SWAP, SWAP_AGAIN, RESCAN, BLOCKED, CLICKS, REPLAY]

export const isOwnCode = (code: string): boolean => SCRIPTS.includes(code) || code.startsWith(core)

export const cspHash = (code: string): string => `'${sriHashOf(code)}'`

/** CSP sources, such as `'sha256-…'`, for every inline script that the plugin can add. They hold no page data. */
export const loaderHashes: readonly string[] = [
  loaderText({}),
  loaderText({ triggers: true }),
  loaderText({ ready: true }),
  loaderText({ triggers: true, ready: true }),
  ...SCRIPTS,
].map(cspHash)
