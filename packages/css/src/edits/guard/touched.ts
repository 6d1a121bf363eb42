import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import { TAKEN_AS_TEXT } from '../../sheets/reasons.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { attributeOf } from '../../site/html.ts'
import type { Page } from '../../site/pages.ts'
import type { Edits } from '../edits.ts'
import { handleOf, isSheetLink, placeOf } from '../page-file.ts'
import type { SheetGraph } from '../sheet-graph.ts'

interface Tools {
  pages: Page[]
  loads: Map<number, PageLoad>
  graph: SheetGraph
  edits: Edits
}

const MAY_HAVE_HANDLE = /<(?:style|link)\s[^>]*?\b(?:id|class|title|data-[\w-]+)\s*[=\s>]/i

/**
 * The stylesheets that a page's code reads, copies or edits, each with the reason. The guard could not repair a copy,
 * and the full stylesheet would undo an edit.
 */
export function touchedSheets(tools: Tools): Map<Sheet, string> {
  const { graph, loads, pages } = tools
  const touched = new Map<Sheet, string>()
  for (const sheet of graph.all) {
    const reasons = [...sheet.pages].sort((a, b) => a - b).map((page) => reasonIn(loads.get(page), sheet))
    const reason = sheet.unwatchable === TAKEN_AS_TEXT ? TAKEN_AS_TEXT : reasons.find(Boolean)
    if (reason) touched.set(sheet, reason)
  }
  for (const [index, page] of pages.entries()) {
    const load = loads.get(index)
    for (const [sheet, reason] of load ? pickedByHandle(page, load, tools) : []) touched.set(sheet, reason)
  }
  return touched
}

function reasonIn(load: PageLoad | undefined, sheet: Sheet): string | undefined {
  const reader = load?.laterAbilities.get('use-rules')
  if (reader) return `${reader} reads or edits the rules of the page's stylesheets`
  const opener = load?.laterAbilities.get('style-window')
  if (opener) return `${opener} puts stylesheets into a window that it opens`
  const editor = sheet.span && load?.laterAbilities.get('edit-styles')
  return editor && `${editor} reads or edits the page's <style> elements`
}

/** Those whose element has an attribute by which a script can find it. */
function pickedByHandle({ path, url }: Page, load: PageLoad, { graph, edits }: Tools): [Sheet, string][] {
  const reader = load.laterAbilities.get('use-rules-of-element')
  const styles = new Map(load.sheets.flatMap((sheet) => (sheet.span ? [[sheet.span.start, sheet] as const] : [])))
  if (path === undefined || (!reader && styles.size === 0)) return []
  const page = edits.page(path)
  if (!MAY_HAVE_HANDLE.test(page.file.text) || !/<script|\son[a-z]+\s*=/i.test(page.file.text)) return []

  const picked = page.elements.filter(handleOf).flatMap((element): [Sheet, string][] => {
    const style = element.tagName === 'style' && styles.get(placeOf(element).startTag?.endOffset ?? -1)
    if (style) return [[style, `a script can find it by its \`${handleOf(element)}\` and edit it`]]
    const linked = reader && isSheetLink(element) && graph.at(attributeOf(element, 'href') ?? '', page.baseUrl(url))
    return linked ? graph.withImports(linked).map((sheet) => [sheet, `${reader} may read or edit its rules`]) : []
  })
  page.release()
  return picked
}
