import type { Root } from 'postcss'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetAction } from '../verdicts/action.ts'
import { SelectorJudge } from '../verdicts/selector-judge.ts'
import { Verdicts } from '../verdicts/verdicts.ts'
import { compareCosts } from './guard/costs.ts'
import { unwatchableSheets } from './guard/obstacles.ts'
import { touchedSheets } from './guard/touched.ts'
import { type Watched, watchedNames } from './guard/watched.ts'
import type { PlanInputs } from './inputs.ts'
import { describeIncompletePages, weighMissingEvidence } from './missing-evidence.ts'
import { Skipped } from './skipped.ts'

export interface SheetsPlan {
  actions: Map<Sheet, SheetAction>
  /** The new tree of each stylesheet that is pruned or annotated. */
  trees: Map<Sheet, Root>
  /** The stylesheets that the guard has something to watch for. */
  watched: Map<Sheet, Watched>
  /** The paths of pages that need no guard. */
  unguarded: Set<string>
  warnings: string[]
  notes: string[]
}

type Reasons = Map<Sheet, string>

/** Gives each stylesheet an action, and a reason if it is left as it is. */
export function planSheets(inputs: PlanInputs): SheetsPlan {
  const left: Reasons = new Map()
  for (const sheet of inputs.evidence.sheets) {
    const reason = sheet.whyUnparsed ?? (inputs.evidence.useOf(sheet).isLoaded ? '' : 'no page is known to load it')
    if (reason) left.set(sheet, reason)
  }
  return inputs.settings.guard ? planWithGuard(inputs, left) : planWithoutGuard(inputs, left)
}

function planWithoutGuard({ evidence, settings }: PlanInputs, unjudged: Reasons): SheetsPlan {
  const prunable = evidence.sheets.filter((sheet) => !unjudged.has(sheet))
  const missing = weighMissingEvidence(evidence, prunable, () => false)
  const left = new Map([...unjudged, ...missing.unpruned])
  const actions = actionsOf(evidence.sheets, left, () => ({ action: 'rewrite' }))
  const verdicts = new Verdicts(evidence, actions, settings)
  const trees = new Map<Sheet, Root>()
  for (const sheet of evidence.sheets.filter(({ root }) => root)) {
    if (settings.mode === 'annotate') trees.set(sheet, verdicts.annotated(sheet))
    else if (!left.has(sheet)) trees.set(sheet, verdicts.pruned(sheet))
  }
  const warnings = [...missing.warnings, ...describeIncompletePages(evidence, false)]
  return { actions, trees, watched: new Map(), unguarded: new Set(), warnings, notes: [] }
}

function planWithGuard(inputs: PlanInputs, unjudged: Reasons): SheetsPlan {
  const { evidence, settings, serviceWorker } = inputs
  const { sheets } = evidence
  const offline = `${serviceWorker} suggests a service worker, and offline the guard could not load the full stylesheet`
  const touched = serviceWorker ? sheets.map((sheet) => [sheet, offline] as const) : [...touchedSheets(inputs)]
  const unrepairable: Reasons = new Map(touched.filter(([sheet]) => !unjudged.has(sheet)))
  const prunable = sheets.filter((sheet) => !unjudged.has(sheet) && !unrepairable.has(sheet))
  const unwatchable = unwatchableSheets(inputs, new Set(prunable))
  const missing = weighMissingEvidence(evidence, prunable, (sheet) => !unwatchable.has(sheet))
  const unsafe = new Map([...unjudged, ...unrepairable, ...missing.unpruned])

  const judge = new SelectorJudge(evidence, settings)
  const draft = actionsOf(sheets, unsafe, (sheet) =>
    unwatchable.has(sheet)
      ? { action: 'rewrite', unwatched: unwatchable.get(sheet) }
      : { action: 'guard', watch: judge.watchOf(sheet) },
  )
  const verdicts = new Verdicts(evidence, draft, settings)
  const pruned = new Map(sheets.filter((sheet) => !unsafe.has(sheet)).map((sheet) => [sheet, verdicts.pruned(sheet)]))
  const { paying, heavierOn, unguarded } = compareCosts(inputs, watchedNames(inputs, draft), pruned)
  const unprofitable: Reasons = new Map()
  for (const [sheet, { action }] of draft) {
    if (action !== 'guard' || paying.has(sheet)) continue
    const page = heavierOn.get(sheet)
    unprofitable.set(
      sheet,
      page ? `the guard would make ${page} heavier` : 'pruning would save fewer bytes than the guard costs',
    )
  }

  const actions = actionsOf(sheets, unprofitable, (sheet) => draft.get(sheet) as SheetAction)
  const watched = watchedNames(inputs, actions)
  const unwatched: Reasons = new Map()
  for (const [sheet, reason] of unwatchable)
    if (!unsafe.has(sheet)) unwatched.set(sheet, `${reason}. The default's verdicts stand`)
  return {
    actions,
    trees: new Map([...pruned].filter(([sheet]) => !unprofitable.has(sheet))),
    watched,
    unguarded,
    warnings: missing.warnings,
    notes: [
      ...(watched.size > 0 ? [...missing.notes, ...describeIncompletePages(evidence, true)] : []),
      ...describe(unrepairable, 'not pruned'),
      ...describe(unprofitable, 'not pruned'),
      ...describe(unwatched, 'not watched by the guard'),
    ],
  }
}

function actionsOf(
  sheets: readonly Sheet[],
  left: Reasons,
  otherwise: (sheet: Sheet) => SheetAction,
): Map<Sheet, SheetAction> {
  const actionOf = (sheet: Sheet): SheetAction => {
    const reason = left.get(sheet)
    return reason ? { action: 'leave', reason } : otherwise(sheet)
  }
  return new Map(sheets.map((sheet) => [sheet, actionOf(sheet)]))
}

function describe(reasons: Reasons, outcome: string): string[] {
  const skipped = new Skipped()
  for (const [{ name }, reason] of reasons) skipped.add(name, reason)
  return skipped.sentences(outcome)
}
