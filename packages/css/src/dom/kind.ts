import type { HtmlElement } from '../site/html.ts'
import type { RecordedElement } from './record.ts'

/** The same for elements that have one tag, the same classes, and attributes of the same names. */
export function kindOf({ tag, attributes }: Pick<RecordedElement, 'tag' | 'attributes'>): string {
  let kind = tag
  for (const [name, values] of attributes) kind += name === 'class' ? ` class="${values.join('"')}"` : ` ${name}`
  return kind
}

/** A kind of element in a parsed page, found from its tag by a step for each attribute. */
export class Kind {
  count = 0
  /** Where the elements of this kind have been merged, by the place of their parent. */
  readonly places = new Map<number | undefined, number>()
  readonly #next = new Map<string, Kind>()

  /** Looking up short strings one by one is much quicker than joining them first. */
  of({ tagName, attrs }: HtmlElement): Kind {
    let kind = this.#with(tagName)
    for (const { prefix, name, value } of attrs) {
      kind = kind.#with(prefix ? `${prefix}:${name}` : name)
      if (name === 'class') kind = kind.#with(value)
    }
    return kind
  }

  #with(step: string): Kind {
    let kind = this.#next.get(step)
    if (!kind) this.#next.set(step, (kind = new Kind()))
    return kind
  }
}
