// The barrier's tags are in the body at first paint, and for good if a policy that we cannot see refuses our script.
// They must not change what a selector such as `:last-child` matches. With no tree, this goes by names.
import { memoize } from '#shared/support/memoize'
import type { PositionRule } from '../support/server-data.ts'
import { outlineOf, scan, type ScannedPage } from '../scanner/scanner.ts'

const NONE = new Set<string>()
const ENDS_NAME = '\t\n\f\r >'
const LAST_END_TAG = /<\/([\w-]+)\s*>(?:\s|<!--[^>]*>)*$/

/** A site's pages have few kinds of roots and of last elements. */
const namesIn = memoize((markup) => scan(markup, NONE).names.toSet(), 50)

const hasAll = (names: Set<string>, wanted: string[]): boolean => wanted.every((name) => names.has(name))

export function mayShiftPositions(page: ScannedPage, at: number, rules: PositionRule[]): boolean {
  if (rules.length === 0) return false
  const next = page.scripts.find(({ start }) => start === at)
  // Before an inline script our tags are gone by the time that more is parsed, unless that script is refused too.
  if (next && !next.attributes.has('src')) return false
  const isFollowedByContent = next && outlineOf(page.html.slice(at)).contentStart !== undefined
  if (isFollowedByContent) return countsOnPage(rules, page)

  const roots = page.roots.map(({ startOffset, endOffset }) => page.html.slice(startOffset, endOffset))
  const ofRoots = namesIn(`<html><body>${roots.join('')}`)
  const inBody = rules.filter(({ fromEnd, around }) => fromEnd && hasAll(ofRoots, around))
  if (countsOnPage(inBody, page)) return true
  if (next || inBody.length === 0) return false
  const ofLastChild = namesIn(lastStartTag(page.html, at))
  return inBody.some(({ own }) => hasAll(ofLastChild, own))
}

/** Whether a selector such as `:nth-child(2)` has all its names in the page. */
function countsOnPage(rules: PositionRule[], page: ScannedPage): boolean {
  const counting = rules.filter(({ isFirstOrLast }) => !isFirstOrLast)
  if (counting.length === 0) return false
  const names = page.names.toSet()
  return counting.some(({ own, around }) => hasAll(names, own) && hasAll(names, around))
}

/** That of the element which ends at an offset. */
function lastStartTag(html: string, offset: number): string {
  const name = LAST_END_TAG.exec(html.slice(Math.max(0, offset - 200), offset))?.[1]
  const tagAt = (start: number): string => html.slice(start, html.indexOf('>', start) + 1)
  if (!name) return tagAt(html.lastIndexOf('<', offset - 1))
  let depth = 0
  for (let at = html.lastIndexOf(name, offset - 1); at > 0; at = html.lastIndexOf(name, at - 1)) {
    if (!ENDS_NAME.includes(html[at + name.length] as string)) continue
    if (html.startsWith('</', at - 2)) depth++
    else if (html[at - 1] === '<' && --depth === 0) return tagAt(at - 1)
  }
  return tagAt(0)
}
