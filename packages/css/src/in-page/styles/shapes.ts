// Elements of one shape match the same rules and see the same custom properties, so one can stand for all.
// What else they inherit is compared where it comes from.
import { globals } from '../globals.ts'

interface Probe {
  selector: string
  /** Classes without which it cannot match. */
  needs: string[]
  /** Whether its rules set custom properties, which only show further down. */
  reachesDown: boolean
}

interface Matches {
  all: string
  reachingDown: string
}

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

function* selectorsIn(holder: CSSStyleSheet | CSSGroupingRule | null, parent = '*'): Generator<[string, boolean]> {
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
      const reachesDown = rule.cssRules.length > 0 || /(?:^|; )--/.test(rule.style.cssText)
      for (const selector of /[("\\]/.test(list) ? [list] : list.split(',')) yield [selector, reachesDown]
      if (rule.cssRules.length > 0) yield* selectorsIn(rule as unknown as CSSGroupingRule, list)
    } else if (rule instanceof CSSGroupingRule) yield* selectorsIn(rule, parent)
  }
}

function probesOf(sheet: CSSStyleSheet): Probe[] {
  if (!probes.has(sheet)) {
    const found = new Map<string, Probe>()
    for (const [text, reachesDown] of selectorsIn(sheet)) {
      const selector = text
        .replaceAll(PSEUDO_ELEMENT, (_, at) => (/[\s,>+~]/.test(text[at - 1] ?? ' ') ? '*' : ''))
        .trim()
      const probe = found.get(selector) ?? { selector, needs: classesNeeded(selector), reachesDown }
      probe.reachesDown ||= reachesDown
      found.set(selector, probe)
    }
    probes.set(sheet, [...found.values()])
  }
  return probes.get(sheet) ?? []
}

function classesNeeded(selector: string): string[] {
  if (selector.includes(',')) return []
  const [plainStart = ''] = selector.split(/[([]|[\w-]*[^ -[\]-~]/)
  return plainStart.toLowerCase().match(/(?<=\.)[\w-]+/g) ?? []
}

/** One element for each shape in the page. `context` tells apart screens and sets of sheets. */
export function findShapes(originals: CSSStyleSheet[], context: string): Map<number, Element> {
  const all = originals.flatMap(probesOf)
  const handedDown = new Map<Node | null, { own: number; custom: number }>()
  const outermost = { own: 0, custom: hash(context) }
  const firsts = new Map<number, Element>()
  for (const root of globals.__unladenRecorder.roots()) {
    const matches = findMatches(root, all)
    const host = root instanceof ShadowRoot ? root.host : null
    for (const element of root.querySelectorAll(':not(head, head *, link, style, script)')) {
      const above = handedDown.get(element.parentElement ?? host) ?? outermost
      const found = matches.get(element)
      const style = element.getAttribute('style')?.replaceAll(/[\d.]+/g, '')
      const own = hash(`${element.localName} ${element.getAttribute('class')} ${style} ${found?.all}`)
      const custom = found?.reachingDown ? hash(above.custom + found.reachingDown) : above.custom
      handedDown.set(element, { own, custom })
      const shape = hash(`${own} ${above.own} ${custom}`)
      if (!firsts.has(shape)) firsts.set(shape, element)
    }
  }
  return firsts
}

function findMatches(root: Document | ShadowRoot, all: Probe[]): Map<Element, Matches> {
  const classes = new Set<string>()
  for (const element of root.querySelectorAll('[class]')) classes.add(element.getAttribute('class') ?? '')
  const present = new Set([...classes].join(' ').toLowerCase().split(/\s+/))
  const matches = new Map<Element, Matches>()
  for (const [index, { selector, needs, reachesDown }] of all.entries()) {
    if (!needs.every((name) => present.has(name))) continue
    for (const element of select(root, selector)) {
      const found = matches.get(element) ?? { all: '', reachingDown: '' }
      found.all += ` ${index}`
      if (reachesDown) found.reachingDown += ` ${index}`
      matches.set(element, found)
    }
  }
  return matches
}

// The driver takes the page's own searches for a sign of what its scripts look for.
const searches = { document: Document.prototype.querySelectorAll, shadow: DocumentFragment.prototype.querySelectorAll }

function select(root: Document | ShadowRoot, selector: string): Iterable<Element> {
  try {
    return (root === document ? searches.document : searches.shadow).call(root, selector)
  } catch {
    // It was only valid with its pseudo-element.
    return []
  }
}
