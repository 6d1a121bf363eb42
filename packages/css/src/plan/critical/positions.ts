// Our tags in the body are there at first paint, and for good if our script is refused. They must not change which
// elements a selector such as `:nth-child(3)` or `:last-child` matches.
import { memoize } from '#shared/support/memoize'
import { contentEndOf } from '../../scanner/content-end.ts'
import type { Outline } from '../../scanner/scanner.ts'
import type { ComplexSelector, PositionTest, SimpleSelector } from '../../selectors/complex-selector.ts'
import type { Selector } from '../../sheets/sheet.ts'
import { attributeOf, elementsOf, type HtmlElement, parseHtml } from '../../site/html.ts'

/** A test of position, with the tags, classes and ids that it comes with, as `p`, `.card` and `#menu`. */
interface Counting {
  test: PositionTest
  own: string[]
  parent: string[]
  /** Those of its ancestors and earlier siblings, the parent included. */
  around: string[]
}

const MARKS = { tag: '', class: '.', id: '#' }
const PROBE = '<style data-unladen></style>'

const namesOf = (simples: SimpleSelector[]): string[] =>
  simples.flatMap((one) =>
    one.kind === 'tag' || one.kind === 'class' || one.kind === 'id' ? MARKS[one.kind] + one.name : [],
  )

function countingsIn(complex: ComplexSelector, outer?: Omit<Counting, 'test'>): Counting[] {
  return complex.flatMap(({ simples, combinator }, index) => {
    const isSubject = index === complex.length - 1
    const previous = complex.slice(0, index).map((compound) => namesOf(compound.simples))
    const names = {
      own: [...namesOf(simples), ...(isSubject && outer ? outer.own : [])],
      parent: index > 0 && combinator === '>' ? (previous.at(-1) as string[]) : isSubject && outer ? outer.parent : [],
      around: [...previous.flat(), ...(isSubject && outer ? outer.around : [])],
    }
    return simples.flatMap((simple) => {
      if (simple.kind === 'position') return simple.ofType ? [] : [{ test: simple, ...names }]
      return 'list' in simple
        ? simple.list.flatMap((inner) => countingsIn(inner, simple.kind === 'has' ? undefined : names))
        : []
    })
  })
}

export const countingsOf = memoize(({ complex = [] }: Selector) => countingsIn(complex), 100_000)

export const isFirstOrLast = ({ step, offset }: PositionTest): boolean => step === 0 && offset === 1

/** A selector that may match other elements once tags stand at this offset of the body. */
export function selectorShiftedAt(outline: Outline, offset: number, selectors: Selector[]): Selector | undefined {
  const { html, roots } = outline
  const isBeforeScript = /^<script/i.test(html.slice(offset, offset + 7))
  const isAtEnd = offset >= contentEndOf(outline)
  const rootTags = roots.map(({ startOffset, endOffset }) => html.slice(startOffset, endOffset)).join()
  const isOfRoot = (name: string): boolean =>
    /^(?:html|body)$/.test(name) || (/^[.#]/.test(name) && rootTags.includes(name.slice(1)))
  // Most pages need not be parsed.
  const mayShift = ({ test, parent, around }: Counting): boolean => {
    if (isFirstOrLast(test) && (isBeforeScript || !test.fromEnd)) return false
    return !isAtEnd || (test.fromEnd && (parent.length > 0 ? parent : around).every(isOfRoot))
  }
  const candidates = selectors.filter((selector) => countingsOf(selector).some(mayShift))
  if (candidates.length === 0) return undefined

  const isShifted = shiftTestAt(html, offset)
  return candidates.find((selector) =>
    countingsOf(selector).some((counting) => mayShift(counting) && isShifted(counting)),
  )
}

function shiftTestAt(html: string, offset: number): (counting: Counting) => boolean {
  const document = parseHtml(html.slice(0, offset) + PROBE + html.slice(offset))
  const probe = elementsOf(document).find(({ sourceCodeLocation }) => sourceCodeLocation?.startOffset === offset)
  if (!probe) return () => true
  const siblings = (probe.parentNode?.childNodes ?? []).filter((node) => 'tagName' in node)
  const ancestors: HtmlElement[] = []
  for (let node = probe.parentNode; node && 'tagName' in node; node = node.parentNode) ancestors.push(node)
  const isShown = ({ tagName }: HtmlElement): boolean => !/^(?:script|style|link|template|noscript)$/.test(tagName)
  const before = siblings.slice(0, siblings.indexOf(probe))
  const after = siblings.slice(siblings.indexOf(probe) + 1)

  return ({ test, own, parent, around }) => {
    const counted = !test.fromEnd ? after : isFirstOrLast(test) ? before.slice(-1) : before
    return (
      counted.some((element) => isShown(element) && haveAll([element], own)) &&
      haveAll(ancestors.slice(0, 1), parent) &&
      haveAll([...ancestors, ...siblings], around)
    )
  }
}

function haveAll(elements: HtmlElement[], names: string[]): boolean {
  const has = (element: HtmlElement, name: string): boolean =>
    name === element.tagName ||
    name === `#${attributeOf(element, 'id')}` ||
    (name.startsWith('.') && (attributeOf(element, 'class') ?? '').split(/\s+/).includes(name.slice(1)))
  return names.every((name) => elements.some((element) => has(element, name)))
}
