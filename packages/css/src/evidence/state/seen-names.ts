import type { Tree } from '../../dom/tree.ts'
import { valueMayMatch } from '../../selectors/attribute.ts'
import type { NamedSelector } from '../../selectors/complex-selector.ts'
import type { PossibleChanges } from '../../selectors/matcher.ts'

/** Every name that any page has shown, and those that its code could add. The guard watches for the others. */
export class SeenNames {
  readonly #names = { tag: new Set<string>(), class: new Set<string>(), id: new Set<string>() }
  readonly #attributes = new Map<string, Set<string>>()
  readonly #expected = new Set<string>()
  readonly #answers = new Map<string, boolean>()

  /** In lower case, as the guard ignores case. */
  get classes(): Iterable<string> {
    return this.#names.class
  }

  /** Each name as the guard would meet it, in lower case. Of attributes, only those that are asked for. */
  *reported(attributes: Iterable<string>): Generator<string> {
    yield* this.#names.tag
    for (const name of this.#names.class) yield `.${name}`
    for (const name of this.#names.id) yield `#${name}`
    for (const name of attributes) {
      for (const value of this.#attributes.get(name) ?? []) yield `[${name}=${value.toLowerCase()}]`
      if (this.#attributes.has(name)) yield `[${name}]`
    }
  }

  addPage({ elements, index }: Tree): void {
    for (const kind of ['tag', 'class', 'id'] as const)
      for (const name of index[kind].keys()) this.#names[kind].add(name.toLowerCase())
    for (const { attributes } of elements) for (const [name, values] of attributes) this.#addValues(name, values)
  }

  add(simple: NamedSelector): void {
    if (simple.kind === 'attribute') this.#addValues(simple.name, [simple.value])
    else this.#names[simple.kind].add(simple.name.toLowerCase())
  }

  /** Takes a name as the guard reports it: `.open`, `#menu`, `dialog`, `[hidden]` or `[data-plan=team]`. */
  addReported(text: string): void {
    const [, name, value = ''] = /^\[([^=\]]+)(?:=(.*))?\]$/s.exec(text) ?? []
    if (name) this.#addValues(name.toLowerCase(), [value])
    else if (/^[.#]/.test(text)) this.add({ kind: text.startsWith('.') ? 'class' : 'id', name: text.slice(1) })
    else this.add({ kind: 'tag', name: text })
  }

  /** Notes which of the names a page's code could add. */
  expect(simples: Map<string, NamedSelector>, code: PossibleChanges): void {
    for (const [key, simple] of simples) {
      if (this.#expected.has(key) || (simple.kind !== 'attribute' && this.has(simple))) continue
      const isPossible =
        simple.kind === 'attribute'
          ? code.hasAttribute(simple)
          : simple.kind === 'tag'
            ? code.can('create') && code.hasTag(simple.name)
            : code.hasName(simple.name)
      if (isPossible) this.#expected.add(key)
    }
  }

  /** Of attributes, ask only once all pages are in. */
  has(simple: NamedSelector): boolean {
    if (simple.kind !== 'attribute') return this.#names[simple.kind].has(simple.name.toLowerCase())
    const key = keyOf(simple)
    const answer =
      this.#answers.get(key) ??
      [...(this.#attributes.get(simple.name) ?? [])].some((value) => valueMayMatch(simple, value))
    this.#answers.set(key, answer)
    return answer
  }

  isExpected(simple: NamedSelector): boolean {
    return this.#expected.has(keyOf(simple))
  }

  #addValues(name: string, values: string[]): void {
    const known = this.#attributes.get(name) ?? new Set()
    for (const value of values) known.add(value)
    this.#attributes.set(name, known)
  }
}

export const keyOf = (simple: NamedSelector): string =>
  simple.kind === 'attribute'
    ? `[${simple.name}${simple.operator ?? ''}${simple.value}]`
    : `${simple.kind} ${simple.name}`
