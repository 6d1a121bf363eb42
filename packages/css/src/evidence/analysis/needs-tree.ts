import { Tree } from '../../dom/tree.ts'
import type { Vocabulary } from '../../names/vocabulary.ts'
import type { Chain, Test } from '../../selectors/complex-selector.ts'
import { Matcher, UNCERTAIN } from '../../selectors/matcher.ts'
import type { Selector, Sheet } from '../../sheets/sheet.ts'
import type { Survey } from '../parsing/static-analysis.ts'

const NO_ELEMENTS = new Tree([])

interface Question {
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
export function needsTree({ classes }: Survey, { page, sheets, vocabulary, isScripted, isSettled }: Question): boolean {
  const byCode = new Matcher(NO_ELEMENTS, UNCERTAIN, vocabulary)
  const has = (name: string): boolean => classes.includes(` ${name.toLowerCase()} `) || vocabulary.hasName(name)
  const mayPass = (test: Test): boolean =>
    test.kind === 'class' || (test.kind === 'id' && isScripted) ? has(test.name) : true

  let isNeeded = false
  for (const sheet of sheets) {
    for (const [name, selectors] of sheet.byClass) {
      if (selectors.every(isSettled)) sheet.byClass.delete(name)
      else if (name === undefined || has(name)) {
        for (const selector of selectors.filter((one) => !isSettled(one))) {
          const chain = selector.chain as Chain
          if (!byCode.matches(chain)) isNeeded ||= chain.every(({ tests }) => tests.every(mayPass))
          else {
            selector.possibleOn.add(page)
            selector.script = { page, source: '' }
          }
        }
      }
    }
  }
  return isNeeded
}
