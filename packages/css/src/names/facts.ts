export type Ability =
  | 'create'
  /** Creates elements whose tag is held in a variable, so any of its words may be one. */
  | 'create-named'
  /** Lets a visitor edit rich text, where any tag can be pasted. */
  | 'create-any'
  | 'move'
  | 'remove'
  | 'fetch'
  /** Parses whole pages, as code does that follows links without leaving. */
  | 'parse-pages'
  /** Reads an element's classes, and so can give them to another. */
  | 'copy-classes'
  /** Joins unknown parts straight into a class. */
  | 'join-classes'
  /** Uses the `type` of something as a class. */
  | 'name-by-type'
  /** Replaces the digits in an element's classes. */
  | 'renumber'
  /** Turns `camelCase` into `camel-case`. */
  | 'hyphenate'
  /** Asks whether an event came from a real device, which ours do not. */
  | 'distrust'

/** What a piece of code or data could do to a page. */
export class Facts {
  /** Whole names that it could give an element as a class, id or attribute. */
  readonly words = new Set<string>()
  /** Classes and ids from markup, or from a selector for an element factory. Only a new element can have them. */
  readonly newWords = new Set<string>()
  /** Names with holes in them. */
  readonly patterns = new Set<string>()
  /** Names with holes that go straight into a class, so that anything may fill them. */
  readonly classPatterns = new Set<string>()
  /** Separators that it puts between two unknown parts. */
  readonly joiners = new Set<string>()

  /** Strings that are one word and nothing else, as the parts of a name are. */
  readonly atoms = new Set<string>()
  /** Text that it swaps for other text, which can turn one name into another. */
  readonly replacements: [from: string, to: string][] = []
  /** Every word of every string, in lower case: keyframes, fonts and custom properties need only be named. */
  readonly mentions = new Set<string>()
  readonly tags = new Set<string>()
  /** The values that it gives to attributes, by `attributeKey`. */
  readonly attributes = new Map<string, Set<string>>()
  readonly abilities = new Set<Ability>()
  /** Text, perhaps with holes, that may be the URL of a file. */
  readonly paths = new Set<string>()
  /** URLs that it loads as code. */
  readonly imports = new Set<string>()

  /** The file that these facts come from. */
  readonly source: string

  constructor(source: string, abilities: Ability[] = []) {
    this.source = source
    for (const ability of abilities) this.abilities.add(ability)
  }

  setsAttribute(name: string, values: string[]): void {
    const key = attributeKey(name)
    const known = this.attributes.get(key) ?? new Set()
    for (const value of values) known.add(value)
    this.attributes.set(key, known)
  }
}

const RENAMED = new Map([
  ['htmlfor', 'for'],
  ['defaultvalue', 'value'],
  ['defaultchecked', 'checked'],
  ['defaultselected', 'selected'],
  ['defaultmuted', 'muted'],
])

/** One spelling for an attribute and the property that reflects it: `aria-valuenow` and `ariaValueNow`. */
export function attributeKey(name: string): string {
  const key = name.toLowerCase().replaceAll(/[-:]/g, '')
  return RENAMED.get(key) ?? key
}
