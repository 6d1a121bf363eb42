// The module through which a server passes its pages: the code of runtime/, with what it has to know of this build.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { sriHashOf } from '#shared/support/hash'
import { MAY_READ_STYLES } from '../evidence/dependencies/ignores-styles.ts'
import type { PlanInputs } from '../plan/inputs.ts'
import type { Plan } from '../plan/plan.ts'
import { searchCode } from '../site/code-search.ts'
import type { Changes, Site } from '../site/site.ts'
import { inPageScript } from '../support/in-page-script.ts'
import type { CriticalData, GuardData, RuleIndex, ServerData } from '../support/server-data.ts'
import type { Guard } from './guard/apply.ts'
import { guardAttributes } from './guard/templates.ts'
import { replacer } from './replace.ts'

/** An ES module with `optimizeResponse` and `pageEditor`. Nothing, if it would have nothing to do. */
export function serverModuleOf(
  plan: Plan,
  { site, evidence }: PlanInputs,
  { guard, changes }: { guard?: Guard; changes: Changes },
): string | undefined {
  if (!site.optimizesResponses || (!guard && !plan.index)) return undefined
  const critical = plan.index && criticalData(plan.index, changes)
  const inlined = critical ? [critical.defer, critical.barrier] : []
  const loads = [...evidence.loads.values()]
  const data: ServerData = {
    guard: guard && guardData(guard, plan, site),
    critical,
    scriptHashes: [...(guard?.sriHashes ?? []), ...inlined.map((code) => sriHashOf(code))],
    // Where no page could be rendered, there is no telling.
    hydratesDocument: loads.length === 0 || loads.some(({ abilities }) => abilities.has('hydrate-document')),
  }
  const runtime = readFileSync(new URL('../../dist/runtime/main.js', import.meta.url), 'utf8')
  return `${runtime}\nexport const { optimizeResponse, pageEditor } = createRuntime(${JSON.stringify(data)})\n`
}

function criticalData(index: RuleIndex, changes: Changes): CriticalData {
  const rename = replacer(changes)
  const sheets = index.sheets.map((sheet) => ({ ...sheet, url: rename(sheet.url) }))
  return {
    index: JSON.stringify({ ...index, sheets }),
    defer: inPageScript('defer'),
    barrier: inPageScript('barrier'),
    readsStyles: MAY_READ_STYLES.source,
  }
}

/** Rendered pages link a pruned stylesheet only if it is a bundler's, whose new name they get from the build. */
function guardData({ script, initScript, sheets }: Guard, { actions }: Plan, site: Site): GuardData {
  const renamed = [...sheets.values()].filter(({ swap }) => swap?.[1])
  const scripts = { ...site, files: site.files.filter((path) => !/\.html?$/i.test(path)) }
  const inCode = searchCode(
    scripts,
    renamed.map(({ full }) => posix.basename(full.path)),
  ).found
  const watched = [...actions.values()].flatMap((planned) => (planned.action === 'guard' ? planned.watch.names : []))
  return {
    initScript,
    attributes: guardAttributes(site, script.path),
    integrity: sriHashOf(script.code),
    files: renamed.map(({ swap, pattern, full }) => ({
      swap: swap as [string, string],
      pattern,
      integrity: sriHashOf(full.bytes),
      isInCode: inCode.has(posix.basename(full.path)),
    })),
    valued: [...new Set(watched.flatMap((name) => (name.kind === 'attribute' && name.operator ? name.name : [])))],
  }
}
