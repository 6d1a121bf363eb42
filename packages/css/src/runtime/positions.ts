// The barrier's tags are in the body at first paint, and for good if a policy that we cannot see refuses our script.
// They must not change what a selector such as `:last-child` matches. With no tree, this goes by names.
import type { PositionRule } from '../support/server-data.ts'
import { scan, type ScannedPage } from './scanner.ts'

const NONE = new Set<string>()
const LAST_END_TAG = /<\/([\w-]+)\s*>(?:\s|<!--[^>]*>)*$/

const namesIn = (markup: string): Set<string> => scan(markup, NONE).names.inMarkup()

const hasAll = (names: Set<string>, wanted: string[]): boolean => wanted.every((name) => names.has(name))

export function mayShiftPositions(page: ScannedPage, names: Set<string>, at: number, rules: PositionRule[]): boolean {
  const next = page.scripts.find(({ start }) => start === at)
  // Before an inline script our tags are gone by the time that more is parsed, unless that script is refused too.
  if (next && !next.attributes.has('src')) return false
  const onPage = rules.filter(({ own, around }) => hasAll(names, own) && hasAll(names, around))
  if (onPage.length === 0) return false

  const isFollowedByContent = next && scan(page.html.slice(at), NONE).contentStart !== undefined
  if (isFollowedByContent) return onPage.some(({ isFirstOrLast }) => !isFirstOrLast)

  const roots = page.roots.map(({ startOffset, endOffset }) => page.html.slice(startOffset, endOffset))
  const ofRoots = namesIn(`<html><body>${roots.join('')}`)
  const inBody = onPage.filter(({ fromEnd, around }) => fromEnd && hasAll(ofRoots, around))
  if (inBody.some(({ isFirstOrLast }) => !isFirstOrLast)) return true
  if (next || inBody.length === 0) return false
  const ofLastChild = namesIn(lastStartTag(page.html, at))
  return inBody.some(({ own }) => hasAll(ofLastChild, own))
}

/** That of the element which ends at an offset. */
function lastStartTag(html: string, offset: number): string {
  const name = LAST_END_TAG.exec(html.slice(Math.max(0, offset - 200), offset))?.[1]
  const tagAt = (start: number): string => html.slice(start, html.indexOf('>', start) + 1)
  if (!name) return tagAt(html.lastIndexOf('<', offset - 1))
  const starts: number[] = []
  let last = 0
  for (const { 1: slash, index } of html.slice(0, offset).matchAll(new RegExp(`<(/?)${name}(?=[\\s>])`, 'g'))) {
    if (slash) last = starts.pop() ?? last
    else starts.push(index)
  }
  return tagAt(last)
}
