// Elements of one shape match the same rules and inherit the same values, so one of them can stand for all.
import { globals } from '../globals.ts'

interface Probe {
  selector: string
  /** A class without which it cannot match. */
  needs: string | undefined
}

/** What the tags and classes of an element and its ancestors do not settle. */
const DEPENDS_ON_MORE = /[:+~[#]/
const PSEUDO_ELEMENT = /::[\w-]+(?:\([^)]*\))?/g

const probes = new WeakMap<CSSStyleSheet, Probe[]>()

/** 52 bits, from two hashes that are mixed differently. */
export function hash(text: string): number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul((high ^ (high >>> 15)) + text.charCodeAt(index), 0x85ebca6b)
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}

function* selectorsIn(holder: CSSStyleSheet | CSSGroupingRule | null, parent = '*'): Generator<string> {
  let rules: CSSRule[] = []
  try {
    rules = [...(holder?.cssRules ?? [])]
  } catch {
    // Another host's sheet, which is the same on both sides.
  }
  for (const rule of rules) {
    if (rule instanceof CSSImportRule) yield* selectorsIn(rule.styleSheet)
    else if (rule instanceof CSSStyleRule) {
      const list = rule.selectorText.replaceAll('&', () => `:is(${parent})`).replaceAll(':scope', ':is(*)')
      yield* /[("\\]/.test(list) ? [list] : list.split(',')
      if (rule.cssRules.length > 0) yield* selectorsIn(rule as unknown as CSSGroupingRule, list)
    } else if (rule instanceof CSSGroupingRule) yield* selectorsIn(rule, parent)
  }
}

function probesOf(sheet: CSSStyleSheet): Probe[] {
  let found = probes.get(sheet)
  if (!found) {
    const selectors = Array.from(selectorsIn(sheet), (text) =>
      text.replaceAll(PSEUDO_ELEMENT, (_, at) => (/[\s,>+~]/.test(text[at - 1] ?? ' ') ? '*' : '')).trim(),
    )
    found = [...new Set(selectors)]
      .filter((selector) => DEPENDS_ON_MORE.test(selector))
      .map((selector) => ({ selector, needs: /^[^,([\\]*?\.([\w-]+)(?:[ .:[>+~][^,]*)?$/.exec(selector)?.[1] }))
    probes.set(sheet, found)
  }
  return found
}

/** One element for each shape in the page. `context` tells apart screens and sets of sheets. */
export function findShapes(originals: CSSStyleSheet[], context: string): Map<number, Element> {
  const all = originals.flatMap(probesOf)
  const shapes = new Map<Node | null, number>()
  const firsts = new Map<number, Element>()
  for (const root of globals.__unladenRecorder.roots()) {
    const elements = root.querySelectorAll(':not(head, head *, link, style, script)')
    const matches = findMatches(root, all)
    for (const element of elements) {
      const host = root instanceof ShadowRoot ? root.host : null
      const above = shapes.get(element.parentElement ?? host) ?? context
      const style = element.getAttribute('style')?.replaceAll(/[\d.]+/g, '')
      const shape = hash(
        `${above} ${element.localName} ${element.getAttribute('class')} ${style} ${matches.get(element)}`,
      )
      shapes.set(element, shape)
      if (!firsts.has(shape)) firsts.set(shape, element)
    }
  }
  return firsts
}

function findMatches(root: Document | ShadowRoot, all: Probe[]): Map<Element, string> {
  const classes = new Set<string>()
  for (const element of root.querySelectorAll('[class]')) classes.add(element.getAttribute('class') ?? '')
  const present = new Set([...classes].join(' ').toLowerCase().split(/\s+/))
  const matches = new Map<Element, string>()
  for (const [index, { selector, needs }] of all.entries()) {
    if (needs && !present.has(needs.toLowerCase())) continue
    try {
      for (const element of root.querySelectorAll(selector)) matches.set(element, `${matches.get(element)} ${index}`)
    } catch {
      // It was only valid with its pseudo-element.
    }
  }
  return matches
}
