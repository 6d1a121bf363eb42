import { Tree } from '../../dom/tree.ts'
import type { Vocabulary } from '../../names/vocabulary.ts'
import type { ComplexSelector, SimpleSelector } from '../../selectors/complex-selector.ts'
import { Matcher, UNCERTAIN } from '../../selectors/matcher.ts'
import type { Selector, Sheet } from '../../sheets/sheet.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'

const NO_ELEMENTS = new Tree([])

interface NeedsTreeInputs {
  page: number
  sheets: Iterable<Sheet>
  vocabulary: Vocabulary
  /** The vocabulary then has every id of the page. */
  isScripted: boolean
  isSettled(selector: Selector): boolean
}

/**
 * Settles the selectors that code could match with new elements alone, and tells whether any other could match.
 * On a large site, most pages then need not be unpacked.
 */
export function needsTree(
  { classes }: StaticAnalysis,
  { page, sheets, vocabulary, isScripted, isSettled }: NeedsTreeInputs,
): boolean {
  const byCode = new Matcher(NO_ELEMENTS, UNCERTAIN, vocabulary)
  const onPage = new Set(classes.split(' '))
  const has = (name: string): boolean => onPage.has(name.toLowerCase()) || vocabulary.hasName(name)
  const mayPass = (simple: SimpleSelector): boolean =>
    simple.kind === 'class' || (simple.kind === 'id' && isScripted) ? has(simple.name) : true

  let isNeeded = false
  for (const sheet of sheets) {
    for (const [name, selectors] of sheet.byClass) {
      if (name !== undefined && !has(name)) continue
      for (const selector of selectors.filter((one) => !isSettled(one))) {
        const complex = selector.complex as ComplexSelector
        if (byCode.matches(complex)) {
          selector.possibleOn.add(page)
          selector.script = { page, source: '' }
        } else isNeeded ||= complex.every(({ simples }) => simples.every(mayPass))
      }
      if (selectors.every(isSettled)) sheet.byClass.delete(name)
    }
  }
  return isNeeded
}
