import { decodeReferences } from './references.ts'

const SPACES = /[\t\n\f\r ]+/
/** CSS without these refers to no custom property, keyframes or font. */
const MAY_REFER = /--|animation|font/i
const WORD = /[\w-]+/g

/** For each kind of text that a page has, the names in it. They are in lower case, and written as in the index. */
const NAMES_IN = {
  tags: (name: string) => [name],
  attributes: (name: string) => [`[${name}]`],
  classLists: (list: string) =>
    lower(list)
      .split(SPACES)
      .map((name) => `.${name}`),
  ids: (id: string) => [`#${lower(id)}`],
  values: (attribute: string) => [`[${lower(attribute)}]`],
  css: (css: string) => [...new Set(lower(css).match(WORD))].map((word) => `@${word}`),
}

type Kind = keyof typeof NAMES_IN

const KINDS = Object.keys(NAMES_IN) as Kind[]
const lower = (text: string): string => decodeReferences(text).toLowerCase()

/** The texts that hold a page's names, as they are written. Most of them repeat, within a page and across pages. */
export class PageNames implements Record<Kind, Set<string>> {
  readonly tags = new Set<string>()
  readonly attributes = new Set<string>()
  readonly classLists = new Set<string>()
  readonly ids = new Set<string>()
  /** Each as `name=value`. */
  readonly values = new Set<string>()
  readonly css = new Set<string>()
  readonly #valued: ReadonlySet<string>

  /** @param valued The attributes whose values are of interest. */
  constructor(valued: ReadonlySet<string>) {
    this.#valued = valued
  }

  addAttribute(name: string, value: string): void {
    this.attributes.add(name)
    if (name === 'class') this.classLists.add(value)
    else if (name === 'id') this.ids.add(value)
    else if (name === 'style') this.addCss(value)
    // SVG has attributes such as `font-family="Lora"` and `fill="var(--accent)"`.
    else if (name === 'font-family' || value.startsWith('var(')) this.css.add(value)
    if (this.#valued.has(name)) this.values.add(`${name}=${value}`)
  }

  addCss(css: string): void {
    if (MAY_REFER.test(css)) this.css.add(css)
  }

  toSet(): Set<string> {
    return new Set(KINDS.flatMap((kind) => [...this[kind]].flatMap(NAMES_IN[kind])))
  }
}

/** In characters, for each kind of text. */
const MOST_CACHED = 200_000
const ENTRY_SIZE = 40

/** Gives a function that calls `visit` with what `describe` makes of the names in each text of a page. */
export function nameReader<Value>(describe: (names: string[]) => Value) {
  const caches = KINDS.map((kind) => ({ kind, values: new Map<string, Value>(), size: 0 }))

  function add(cache: (typeof caches)[number], text: string): Value {
    if (cache.size > MOST_CACHED) {
      cache.values.clear()
      cache.size = 0
    }
    // A slice of a page would keep all of that page in memory.
    const copy = structuredClone(text)
    const value = describe(NAMES_IN[cache.kind](copy))
    cache.values.set(copy, value)
    cache.size += copy.length + ENTRY_SIZE
    return value
  }

  return (page: PageNames, visit: (value: Value) => void): void => {
    for (const cache of caches) for (const text of page[cache.kind]) visit(cache.values.get(text) ?? add(cache, text))
  }
}
