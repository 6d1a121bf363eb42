import type { PlanInputs } from '../plan/inputs.ts'
import type { Plan } from '../plan/plan.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { hrefOf } from '../site/page-markup.ts'
import type { Changes } from '../site/site.ts'
import { type FinalUrl, writeCriticalCss } from './critical-css.ts'
import { Edits, print } from './edits.ts'
import { type Guard, shipGuard } from './guard/apply.ts'
import { replacer } from './replace.ts'
import { withQuery } from './sheet-urls.ts'
import { updateHashes, updateUrlsAndHashes } from './update-references.ts'

export interface Edited {
  changes: Changes
  /** The new text of each stylesheet that has changed. */
  texts: Map<Sheet, string>
  guard?: Guard
}

/** Turns a plan into changes of stylesheets and pages. It decides nothing. */
export function carryOut(plan: Plan, inputs: PlanInputs): Edited {
  const edits = new Edits(inputs.markupOf)
  if (plan.guard) return shipGuard(plan, plan.guard, inputs, edits)

  const texts = new Map<Sheet, string>()
  for (const [sheet, tree] of plan.trees) {
    const printed = print(sheet, tree)
    if (printed.css === sheet.text) continue
    edits.setSheet(sheet, printed)
    texts.set(sheet, printed.css)
  }
  if (plan.critical.size > 0) writeCriticalCss(plan, inputs, edits, urlsAfterPruning(inputs, edits))
  const update = inputs.settings.mode === 'annotate' ? updateHashes : updateUrlsAndHashes
  return { changes: update(inputs.site, edits.contents), texts }
}

/** A stylesheet that is pruned in place gets a new hash or a query. */
function urlsAfterPruning({ site }: PlanInputs, edits: Edits): FinalUrl {
  const changes = updateUrlsAndHashes(site, edits.contents)
  const rename = replacer(changes)
  return ({ link, sheet }) => {
    const hash = sheet && changes.queries?.get(sheet.path)
    return hash ? withQuery(hrefOf(link), hash, '&') : rename(hrefOf(link))
  }
}
