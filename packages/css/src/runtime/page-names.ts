import { decodeReferences } from './references.ts'

const SPACES = /[\t\n\f\r ]+/
/** CSS without these refers to no custom property, keyframes or font. */
const MAY_REFER = /--|animation|font/i
const WORD = /[\w-]+/g

/** The names that a page has. They are first collected as they are written, since most of them repeat. */
export class PageNames {
  readonly #valued: ReadonlySet<string>
  readonly #tags = new Set<string>()
  readonly #attributes = new Set<string>()
  readonly #classLists = new Set<string>()
  readonly #others = new Set<string>()
  readonly #css = new Set<string>()

  /** @param valued The attributes whose values are of interest. */
  constructor(valued: ReadonlySet<string>) {
    this.#valued = valued
  }

  addTag(name: string): void {
    this.#tags.add(name)
  }

  addAttribute(name: string, value: string): void {
    this.#attributes.add(name)
    if (name === 'class') this.#classLists.add(value)
    else if (name === 'id') this.#others.add(`#${value}`)
    else if (name === 'style' || name === 'font-family') this.#css.add(`${name}:${value}`)
    // As in SVG's `fill="var(--accent)"`.
    else if (value.startsWith('var(')) this.#css.add(value)
    if (this.#valued.has(name)) this.#others.add(`[${name}=${value}]`)
  }

  addCss(css: string): void {
    this.#css.add(css)
  }

  /** Each `tag`, `.class`, `#id`, `[attribute]` and `[attribute=value]`, in lower case. */
  inMarkup(): Set<string> {
    const names = new Set(this.#tags)
    for (const name of this.#attributes) names.add(`[${name}]`)
    for (const name of this.#others) names.add(decodeReferences(name).toLowerCase())
    const classes = decodeReferences([...this.#classLists].join(' ')).toLowerCase()
    for (const name of new Set(classes.split(SPACES))) names.add(`.${name}`)
    return names
  }

  /** Each `@word` by which the page's own CSS may refer to a stylesheet's custom properties, keyframes and fonts. */
  inCss(): string[] {
    const css = [...this.#css].filter((text) => MAY_REFER.test(text)).join(' ')
    return [...new Set(css.toLowerCase().match(WORD))].map((word) => `@${word}`)
  }
}
