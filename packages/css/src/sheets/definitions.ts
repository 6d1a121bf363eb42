import type { ChildNode, Container } from 'postcss'
import { fits, HOLE } from '../support/patterns.ts'
import { isGroup } from './rules.ts'

/** Something that a sheet defines and others refer to by name. */
export interface Definition {
  kind: 'keyframes' | 'font' | 'property'
  name: string
}

/** Letters are taken in runs. One at a time, a long data URL would overflow the stack of the regular expression. */
const WORD = /(?:[\w\u0080-\uffff-]+|\\[\da-f]{1,6}\s?|\\.)+/gi
const NAMES_KEYFRAMES = /animation(?:-name)?$/i
const NAMES_FONT = /^font(?:-family)?$/i

export const unescapeCss = (text: string): string =>
  text.replaceAll(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, char?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : (char ?? ''),
  )

/** The words of some CSS, in lower case. */
export const wordsIn = (css: string): string[] =>
  (css.match(WORD) ?? []).flatMap((word) => (word.includes('\\') ? unescapeCss(word) : word).toLowerCase().split(' '))

export function definitionOf(node: ChildNode): Definition | undefined {
  if (node.type === 'decl') return node.prop.startsWith('--') ? { kind: 'property', name: node.prop } : undefined
  if (node.type !== 'atrule' || !node.nodes) return undefined
  const name = node.name.toLowerCase()
  if (name === 'property') return { kind: 'property', name: node.params.trim() }
  if (/^(?:-\w+-)?keyframes$/.test(name)) return { kind: 'keyframes', name: unquote(node.params) }
  const family =
    name === 'font-face' && node.nodes.findLast((child) => 'prop' in child && /^font-family$/i.test(child.prop))
  return family && family.type === 'decl' ? { kind: 'font', name: unquote(family.value) } : undefined
}

const unquote = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, '$2')

/** Which definitions are in use, by following references from what stays: rules, scripts and markup. */
export class ReferenceGraph {
  readonly #named = { keyframes: new Set<string>(), font: new Set<string>(), property: new Set<string>() }
  readonly #mentioned = new Set<string>()
  readonly #patterns = new Set<string>()
  #waiting: { definition: Definition; node: ChildNode }[] = []

  /** Adds words from scripts and markup, which could name any definition. A `HOLE` stands for a run-time value. */
  mention(words: Iterable<string>): void {
    for (const word of words) {
      if (!word.includes(HOLE)) this.#mentioned.add(word)
      else for (const piece of word.split(HOLE)) this.#mentioned.add(piece)
      if (!/[-_](?:$|\0)|\0[-_]/.test(word)) continue
      // The other half of `--color-` or `fade-` may be added elsewhere.
      const pattern = /[a-z\d][-_]$/.test(word) ? word + HOLE : word
      if (/^--\0|[a-z][-_]\0|\0[-_][a-z]/.test(pattern)) this.#patterns.add(pattern)
    }
  }

  /** Adds the rules that are kept. References inside a definition count only once that definition is in use. */
  add(container: Container): void {
    for (const node of container.nodes ?? []) {
      const definition = definitionOf(node)
      if (definition) this.#waiting.push({ definition, node })
      else this.#follow(node)
    }
  }

  isLive({ kind, name }: Definition): boolean {
    const words = wordsIn(name)
    if (words.every((word) => this.#named[kind].has(word) || this.#mentioned.has(word))) return true
    const [word = ''] = words
    for (const pattern of this.#patterns) {
      if (pattern.startsWith('--') === (kind === 'property') && fits(pattern, word)) return true
    }
    return false
  }

  /** Follows references until no more definitions turn out to be in use. Call it before `isLive`. */
  settle(): this {
    for (let hasGrown = true; hasGrown;) {
      const waiting = this.#waiting
      this.#waiting = []
      hasGrown = false
      for (const entry of waiting) {
        const isLive = this.isLive(entry.definition)
        if (isLive) this.#follow(entry.node)
        else this.#waiting.push(entry)
        hasGrown ||= isLive
      }
    }
    return this
  }

  #follow(node: ChildNode): void {
    if (node.type === 'decl') {
      const mayNameAnything = node.prop.startsWith('--') || node.prop === 'initial-value'
      const namesKeyframes = mayNameAnything || NAMES_KEYFRAMES.test(node.prop)
      const namesFont = mayNameAnything || NAMES_FONT.test(node.prop)
      if (!namesKeyframes && !namesFont && !/--|\\/.test(node.value)) return
      for (const word of wordsIn(node.value)) {
        this.#named.property.add(word)
        if (namesKeyframes) this.#named.keyframes.add(word)
        if (namesFont) this.#named.font.add(word)
      }
    } else if (node.type === 'rule' || node.type === 'atrule') {
      // A container query can test a custom property, and an at-rule that we do not know could name anything.
      if (node.type === 'atrule' && !/^(?:media|import|layer)$/i.test(node.name)) this.mention(wordsIn(node.params))
      if (node.type === 'rule' || isGroup(node)) this.add(node)
      else if (node.nodes && definitionOf(node)) node.walkDecls((inner) => this.#follow(inner))
      else if (node.nodes) this.mention(wordsIn(node.toString()))
    }
  }
}
