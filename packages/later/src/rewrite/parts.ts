// The parts of the loader that a page gets: inline, and as a file for when a policy refuses inline code.
import type { Link } from '../code/source.ts'
import { checked } from '../loader/inert.ts'
import { type Attributes, writeScript } from '../html/write.ts'
import {
  BLOCKED,
  BUNDLES_FALLBACK,
  CHAIN,
  CORE,
  DEV,
  EVENTS,
  fallbackText,
  FIRST_PART,
  isLoader,
  loaderText,
  OBSERVED,
  OWN,
  REPLAY,
  SWAP_LOAD,
  WRITES,
} from '../loader/text.ts'
import type { PagePlan } from '../plan/page.ts'

/** In the order in which they must run. */
export function partsOf(plan: PagePlan, triggers: boolean): string[] {
  const parts = []
  if (plan.needsNames) parts.push(plan.awaitsNames ? loaderText({ triggers }) : CORE)
  if (plan.mayWriteLate) parts.push(WRITES)
  if (plan.mayBeBlocked) parts.push(BLOCKED)
  if (plan.mayBeObserved) parts.push(OBSERVED)
  if (plan.missingReady.length > 0) parts.push(REPLAY)
  if (plan.needsChain) parts.push(CHAIN)
  if (plan.heldEvents.length > 0) parts.push(EVENTS)
  return parts
}

/** @param attributes The nonce, and the types of event to hold. */
export function writeParts(parts: string[], attributes: Attributes, isDev: boolean): string[] {
  const own = { nonce: attributes['nonce'], [OWN]: true }
  const tags = parts.map((code, index) =>
    writeScript({ ...own, ...(code === EVENTS && attributes), ...(index === 0 && FIRST_PART) }, code),
  )
  return isDev && parts.some(isLoader) ? [writeScript(own, DEV), ...tags] : tags
}

/**
 * Adds a script to the site, under `FALLBACK_NAME` and a hash, and returns how the page refers to it.
 * @param isAboveBase Whether its tag is to stand above the page's `<base>`.
 */
export type AddFile = (code: string, isAboveBase?: boolean) => Link

export const FALLBACK_NAME = 'unladen-later'

/** For `scripts()`. It is async, as the bundles are, so that it holds up nothing. */
export function writeBundlesFallback(addFile: AddFile): string {
  const link = addFile(BUNDLES_FALLBACK)
  return writeScript({ async: true, src: link.url, ...checked(link), [OWN]: true })
}

/** It blocks, so that it is in place before any content is, as the inline parts would have been. */
export function writeFallback(parts: string[], attributes: Attributes, addFile: AddFile) {
  const link = addFile(fallbackText(parts))
  return writeScript({ src: link.url, ...checked(link), ...attributes, [OWN]: true })
}

/** Other browsers do not fetch it, and so fire no event that a router could wait for. */
export function writeOldBrowserFallback(link: Link, nonce: string | undefined, hasRouter: boolean): string[] {
  const own = { nonce, [OWN]: true }
  const tag = writeScript({ nomodule: true, src: link.url, ...checked(link), ...own })
  return hasRouter ? [writeScript(own, SWAP_LOAD), tag] : [tag]
}
