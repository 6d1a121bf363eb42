import { causeOf, UnladenError } from '../../support/error.ts'

const VERSION = 1

/** What a test suite saw. Every part is a set, so files merge in any order. */
export interface Usage {
  /** Every selector of the sheets that its pages had, spelled by `printChain`. */
  seen: Set<string>
  /** For each URL path, the selectors that matched there. */
  used: Map<string, Set<string>>
  /** Words in `style` attributes, which may name keyframes, fonts or custom properties. */
  mentions: Set<string>
  /** Keys of the pages that were explored to the end. */
  explored: Set<string>
}

export const emptyUsage = (): Usage => ({ seen: new Set(), used: new Map(), mentions: new Set(), explored: new Set() })

export function noteUsed({ used }: Usage, page: string, selectors: Iterable<string>): void {
  const known = used.get(page) ?? new Set()
  for (const selector of selectors) known.add(selector)
  used.set(page, known)
}

export function serializeUsage({ seen, used, mentions, explored }: Usage): string {
  const selectors = [...seen].sort()
  const indexes = new Map(selectors.map((selector, index) => [selector, index]))
  const pages = [...used.keys()].sort().map((page) => {
    const found = [...(used.get(page) ?? [])].map((selector) => indexes.get(selector) as number)
    return [page, found.sort((a, b) => a - b)]
  })
  const content = {
    selectors,
    pages: Object.fromEntries(pages),
    mentions: [...mentions].sort(),
    // The name of this key is part of the format.
    worked: [...explored].sort(),
  }
  return `${JSON.stringify({ format: 'unladen-usage', version: VERSION, ...content })}\n`
}

/** Adds a usage file's content to what is known. */
export function mergeUsage(usage: Usage, text: string, name: string): void {
  const refuse = (cause: string, remedy = 'Delete it and record it again.'): UnladenError =>
    new UnladenError(`${name}: ${cause}. ${remedy}`)
  let file
  try {
    file = JSON.parse(text)
  } catch (error) {
    throw refuse(`the usage file is not JSON (${causeOf(error)})`)
  }
  if (file?.format !== 'unladen-usage') throw refuse('this is not a usage file', 'Narrow the `usage` option.')
  if (file.version !== VERSION)
    throw refuse(`the usage file has version ${file.version}, and this release reads ${VERSION}`, 'Update Unladen.')

  const { selectors, pages, mentions, worked: explored } = file
  const isTexts = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((item) => typeof item === 'string')
  if (![selectors, mentions, explored].every(isTexts) || typeof pages !== 'object' || !pages)
    throw refuse('the usage file is damaged')
  for (const [page, indexes] of Object.entries(pages)) {
    const found = Array.isArray(indexes) && indexes.map((index) => selectors[index])
    if (!isTexts(found)) throw refuse('the usage file is damaged')
    noteUsed(usage, page, found)
  }
  for (const selector of selectors) usage.seen.add(selector)
  for (const word of mentions) usage.mentions.add(word)
  for (const key of explored) usage.explored.add(key)
}
