import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import { TAKEN_AS_TEXT } from '../../sheets/reasons.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { handleOf, hrefOf, isSheetLink } from '../../site/page-markup.ts'
import type { Page } from '../../site/pages.ts'
import type { PlanInputs } from '../inputs.ts'

/**
 * The stylesheets that a page's code reads, copies or edits, each with the reason. The guard could not repair a copy,
 * and the full stylesheet would undo an edit.
 */
export function touchedSheets(inputs: PlanInputs): Map<Sheet, string> {
  const { sheets, loads, pages, useOf } = inputs.evidence
  const touched = new Map<Sheet, string>()
  for (const sheet of sheets) {
    const use = useOf(sheet)
    // Any other file stays beside its pruned copy, so only the pages with such code have to go on linking it.
    const isReplaced = sheet.span || inputs.site.hashes?.has(sheet.path)
    const users = isReplaced ? [...use.pages].sort((a, b) => a - b) : []
    const reasons = users.map((page) => reasonIn(loads.get(page), sheet))
    const reason = use.unwatchable === TAKEN_AS_TEXT ? TAKEN_AS_TEXT : reasons.find(Boolean)
    if (reason) touched.set(sheet, reason)
  }
  for (const [index, page] of pages.entries()) {
    const load = loads.get(index)
    for (const [sheet, reason] of load ? pickedByHandle(page, load, inputs) : []) touched.set(sheet, reason)
  }
  return touched
}

/** Why a page needs all rules of a stylesheet from the start, if it does. */
export function reasonIn(load: PageLoad | undefined, sheet: Sheet): string | undefined {
  const reader = load?.abilities.get('use-rules')
  if (reader) return `${reader} reads or edits the rules of the page's stylesheets`
  if (load?.accessedSheets.includes(sheet)) return 'a script read or edited its rules as a page loaded'
  const opener = load?.abilities.get('style-window')
  if (opener) return `${opener} puts stylesheets into a window that it opens`
  const hydrator = sheet.span && load?.abilities.get('hydrate-document')
  if (hydrator) return `${hydrator} hydrates the page's <style> elements`
  const editor = sheet.span && load?.abilities.get('edit-styles')
  return editor && `${editor} reads or edits the page's <style> elements`
}

/** Those whose element has an attribute by which a script can find it. */
function pickedByHandle({ path, url }: Page, load: PageLoad, { graph, markupOf }: PlanInputs): [Sheet, string][] {
  const reader = load.abilities.get('use-rules-of-element')
  const styles = new Map(load.sheets.flatMap((sheet) => (sheet.span ? [[sheet.span.start, sheet] as const] : [])))
  if (path === undefined || (!reader && styles.size === 0)) return []
  const markup = markupOf(path)
  if (!/<script|\son[a-z]+\s*=/i.test(markup.file.text)) return []
  return markup.tags.filter(handleOf).flatMap((tag): [Sheet, string][] => {
    const style = tag.name === 'style' && styles.get(tag.contentOffset)
    if (style) return [[style, `a script can find it by its \`${handleOf(tag)}\` and edit it`]]
    const linked = reader && isSheetLink(tag) && graph.at(hrefOf(tag), markup.baseUrl(url))
    return linked ? graph.withImports(linked).map((sheet) => [sheet, `${reader} may read or edit its rules`]) : []
  })
}
