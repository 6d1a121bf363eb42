// The parts of the loader that a page gets: inline, and as a file for when a policy refuses inline code.
import { shortHash } from '#shared/support/hash'
import type { Link } from '../code/source.ts'
import { checked } from '../loader/inert.ts'
import { type Attributes, writeScript } from '../html/write.ts'
import {
  BLOCKED,
  CHAIN,
  DEV,
  EVENTS,
  fallbackText,
  FIRST_PART,
  loaderText,
  OWN,
  REPLAY,
  WRITES,
} from '../loader/text.ts'
import type { PagePlan } from '../plan/page.ts'

/** In the order in which they must run. */
export function partsOf(plan: PagePlan, triggers: boolean): string[] {
  const parts = []
  if (plan.needsNames) parts.push(loaderText({ triggers }))
  if (plan.mayWriteLate) parts.push(WRITES)
  if (plan.mayBeBlocked) parts.push(BLOCKED)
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
  return isDev && parts.length > 0 ? [writeScript(own, DEV), ...tags] : tags
}

/** The first deferred script of the page. It does nothing if the inline parts have run. */
export function writeFallback(parts: string[], attributes: Attributes, addFile: (name: string, code: string) => Link) {
  // That part only works while the page is parsed.
  const code = fallbackText(parts.filter((part) => part !== BLOCKED))
  const link = addFile(`unladen-later-${shortHash(code)}.js`, code)
  return writeScript({ defer: true, src: link.url, ...checked(link), ...attributes, [OWN]: true })
}
