import type { Tree } from '../../dom/tree.ts'
import { valueMayMatch } from '../../selectors/attribute.ts'
import type { NamedTest } from '../../selectors/complex-selector.ts'
import type { Vocabulary } from '../../selectors/matcher.ts'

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

  add(test: NamedTest): void {
    if (test.kind === 'attribute') this.#addValues(test.name, [test.value])
    else this.#names[test.kind].add(test.name.toLowerCase())
  }

  /** Takes a name as the guard reports it: `.open`, `#menu`, `dialog`, `[hidden]` or `[data-plan=team]`. */
  addReported(text: string): void {
    const [, name, value = ''] = /^\[([^=\]]+)(?:=(.*))?\]$/s.exec(text) ?? []
    if (name) this.#addValues(name.toLowerCase(), [value])
    else if (/^[.#]/.test(text)) this.add({ kind: text.startsWith('.') ? 'class' : 'id', name: text.slice(1) })
    else this.add({ kind: 'tag', name: text })
  }

  /** Notes which of the names a page's code could add. */
  expect(tests: Map<string, NamedTest>, code: Vocabulary): void {
    for (const [key, test] of tests) {
      if (this.#expected.has(key) || (test.kind !== 'attribute' && this.has(test))) continue
      const isPossible =
        test.kind === 'attribute'
          ? code.hasAttribute(test)
          : test.kind === 'tag'
            ? code.can('create') && code.hasTag(test.name)
            : code.hasName(test.name)
      if (isPossible) this.#expected.add(key)
    }
  }

  /** Of attributes, ask only once all pages are in. */
  has(test: NamedTest): boolean {
    if (test.kind !== 'attribute') return this.#names[test.kind].has(test.name.toLowerCase())
    const key = keyOf(test)
    const answer =
      this.#answers.get(key) ?? [...(this.#attributes.get(test.name) ?? [])].some((value) => valueMayMatch(test, value))
    this.#answers.set(key, answer)
    return answer
  }

  isExpected(test: NamedTest): boolean {
    return this.#expected.has(keyOf(test))
  }

  #addValues(name: string, values: string[]): void {
    const known = this.#attributes.get(name) ?? new Set()
    for (const value of values) known.add(value)
    this.#attributes.set(name, known)
  }
}

export const keyOf = (test: NamedTest): string =>
  test.kind === 'attribute' ? `[${test.name}${test.operator ?? ''}${test.value}]` : `${test.kind} ${test.name}`
