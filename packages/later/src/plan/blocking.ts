// Which of a page's blocking scripts have to stay so. One stops blocking only if nothing suggests that it could notice.
import type { Page } from '../html/parse.ts'
import { labelOf, type PageScript, urlOfScript } from '../read/page-script.ts'
import type { Warn } from '../support/messages.ts'
import { pinsOfCode } from './code-signs.ts'
import { type Pin, pinsOfPage } from './page-signs.ts'

export interface Surroundings {
  file: string
  warn: Warn
  /** A reason for every script with none of our attributes to stay as it is. */
  caution: Caution | undefined
}

export type Caution = Pick<Pin, 'where' | 'reason' | 'remedy'>

const OVERRIDE = 'If none would notice, put `data-unblock` on the first that may run later.'

/** The ordered scripts that the loader may take over. Those before them run in place, as they always did. */
export function unblockable(page: Page, scripts: PageScript[], { file, warn, caution }: Surroundings): PageScript[] {
  const ordered = scripts.filter(({ role }) => role === 'ordered')
  const pins = [...pinsOfCode(page, scripts, ordered), ...pinsOfPage(page, scripts, ordered, file)]
  const plain = ordered.slice(
    0,
    [...ordered, undefined].findIndex((script) => !script || script.marks.marked),
  )
  if (caution && plain.length > 0) pins.unshift({ ...caution, last: plain.at(-1)! })

  const reach = ({ last }: Pin) => ordered.indexOf(last) + 1
  const [pin] = pins.sort((a, b) => reach(b) - reach(a))
  const overridden = ordered.findIndex(({ marks }) => marks.unblock)
  const rest = ordered.splice(Math.min(pin ? reach(pin) : 0, overridden < 0 ? Infinity : overridden))
  const isFile = (script: PageScript) => urlOfScript(script) !== undefined
  const files = ordered.filter(isFile).map(labelOf)
  // With `data-unblock` the author has said where the line is.
  if (pin && files.length > 0 && overridden < 0) {
    warn(pin.where, `${pin.reason}, so these stay blocking: ${files.join(', ')}. ${pin.remedy ?? OVERRIDE}`)
  }
  const first = rest.findIndex((script) => isFile(script) || script.marks.marked)
  return first < 0 ? [] : rest.slice(first)
}
