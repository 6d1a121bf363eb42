// What keeps a stylesheet from being pruned for any page.
import { posix } from 'node:path'
import type { Sheet } from '../../sheets/sheet.ts'
import { searchCode, spellingsOf } from '../../site/code-search.ts'
import { copyMarkOf, TAGS_FILE, withCopyMark } from '../../site/own-files.ts'
import { isPagePath, isSheetPath } from '../../site/site.ts'
import type { PlanInputs } from '../inputs.ts'
import type { Reasons } from '../sheets.ts'
import { bodySheetsIn, hasBackEnd, inBodyReason, isInBody, sealedSheetsIn, whyNoGuardIn } from './page-obstacles.ts'
import { findServiceWorker } from './service-worker.ts'
import { touchedSheets } from './touched.ts'

type Found = Iterable<readonly [Sheet, string]>

const BACK_END = `a back end's templates may link it, and they have no guard. To have it pruned, set \`guard: true\` and include ${TAGS_FILE} in them`
const UNSEEN_SERVER =
  'the build cannot see whether the server passes every page through `optimizeResponse`. If it does, set `guard: true`'

/** The stylesheets whose removed rules some page could not get back, each with the first reason. */
export function findObstacles(inputs: PlanInputs, unjudged: Reasons): Reasons {
  const { evidence, graph, site } = inputs
  const serviceWorker = findServiceWorker(site, evidence.loads.values())
  const reasons: Reasons = new Map()
  const remaining = (): Sheet[] => evidence.sheets.filter((sheet) => !unjudged.has(sheet) && !reasons.has(sheet))
  const add = (found: Found): void => {
    for (const [sheet, reason] of found) if (!unjudged.has(sheet) && !reasons.has(sheet)) reasons.set(sheet, reason)
  }
  const addAll = (sheets: Sheet[], reason: string): void => add(sheets.map((sheet) => [sheet, reason]))
  const isHashed = ({ span, path }: Sheet): boolean => !span && site.hashes?.has(path) === true

  if (site.whyNoGuard) addAll(remaining(), site.whyNoGuard)
  if (serviceWorker)
    addAll(
      remaining(),
      `${serviceWorker} suggests a service worker, and offline the guard could not load the full stylesheet`,
    )
  if (hasBackEnd(inputs) && !inputs.settings.isGuardAsked)
    addAll(remaining().filter(isHashed), site.optimizesResponses ? UNSEEN_SERVER : BACK_END)
  add(touchedSheets(inputs))
  addAll(
    remaining().filter((sheet) => graph.hasAnonymousLayer(sheet)),
    'it has a layer with no name',
  )
  add(
    ofStyles(
      remaining().filter(({ span }) => span),
      inputs,
    ),
  )
  add(ofHashedFiles(remaining().filter(isHashed), inputs))
  add(
    ofOtherFiles(
      remaining().filter((sheet) => !sheet.span && !isHashed(sheet)),
      inputs,
    ),
  )

  // An original goes on importing originals, so a page would load both versions.
  const importers = [...unjudged.keys(), ...reasons.keys()].filter((sheet) => evidence.useOf(sheet).isLoaded)
  for (const importer of importers)
    addAll(graph.withImports(importer).slice(1), `${importer.name} imports it, which is not pruned`)
  return reasons
}

function* ofStyles(styles: Sheet[], inputs: PlanInputs): Found {
  const { evidence, addresses, graph, markupOf } = inputs
  for (const sheet of styles) {
    const { path } = sheet
    const reason = whyNoGuardIn(path, inputs) ?? evidence.useOf(sheet).unwatchable
    if (reason) yield [sheet, reason]
    else if (!markupOf(path).policies.every((policy) => policy.allowsOwn('style')))
      yield [sheet, `the policy of ${path} forbids linked stylesheets`]
    else if (sealedSheetsIn(path, inputs).includes(sheet)) yield [sheet, `${path} uses it where no script can reach`]
    else if (markupOf(path).tags.some((tag) => tag.contentOffset === sheet.span?.start && isInBody(tag)))
      yield [sheet, inBodyReason(path)]
    else if (addresses.pathOf(graph.baseOf(sheet)) === undefined)
      yield [sheet, 'the <base> of its page is outside the site']
  }
}

/** The bundler's code names such a file, so its name is replaced everywhere, and every use of it must be watched. */
function* ofHashedFiles(sheets: Sheet[], inputs: PlanInputs): Found {
  const { evidence, site } = inputs
  if (sheets.length === 0) return
  for (const sheet of sheets) {
    const { unwatchable } = evidence.useOf(sheet)
    if (unwatchable) yield [sheet, unwatchable]
  }
  const indexes = new Map(evidence.pages.map(({ path }, index) => [path, index]))
  for (const path of site.files.filter(isPagePath)) {
    const index = indexes.get(path)
    if (index === undefined && site.isReadOnly?.(path)) continue
    const reason = whyNoGuardIn(path, inputs)
    const isUsed = (sheet: Sheet): boolean =>
      index === undefined
        ? site.read(path)?.includes(posix.basename(sheet.path)) === true
        : evidence.useOf(sheet).pages.has(index)
    if (reason) for (const sheet of sheets.filter(isUsed)) yield [sheet, reason]
    const sealed = reason ? [] : sealedSheetsIn(path, inputs).filter((sheet) => sheets.includes(sheet))
    for (const sheet of sealed) yield [sheet, `${path} uses it where no script can reach`]
    const inBody = reason ? [] : bodySheetsIn(path, inputs).filter((sheet) => sheets.includes(sheet))
    for (const sheet of inBody) yield [sheet, inBodyReason(path)]
  }
}

/** A script that names a stylesheet may look for its link, or load it once more, by the URL as it was. */
function* ofOtherFiles(sheets: Sheet[], { site }: PlanInputs): Found {
  const { found, endings } = searchCode(
    site,
    sheets.flatMap(({ path }) => spellingsOf(path)),
  )
  for (const sheet of sheets) {
    const url = `/${sheet.path}`
    const copy = withCopyMark(url, copyMarkOf(''))
    const byName = spellingsOf(sheet.path).map((name) => found.get(name))
    const byEnding = [...endings].filter(([ending]) => url.endsWith(ending) && !copy.endsWith(ending))
    const script = [...byName, ...byEnding.map(([, file]) => file)].find(Boolean)
    if (script) yield [sheet, `a script in ${script} names it, and would not know a pruned copy`]
    else if (!isSheetPath(sheet.path)) yield [sheet, 'its name does not end in .css']
  }
}
