import type { Sheet } from '../../sheets/sheet.ts'
import type { Page } from '../../site/pages.ts'
import type { Resources } from '../../site/resources.ts'
import { resolveUrl } from '../../site/urls.ts'
import { missingInclude } from '../../support/missing-evidence.ts'
import type { Findings } from '../state/findings.ts'
import type { SiteMap } from '../parsing/site-map.ts'

interface IncludeInputs {
  resources: Resources
  findings: Findings
  map: SiteMap
}

/** Notes what follows from a page's server-side includes, and tells whether it has any. */
export function noteIncludes(
  { name, url, path }: Page,
  sheets: Set<Sheet>,
  { resources, findings, map }: IncludeInputs,
): boolean {
  const assembled = path === undefined ? undefined : resources.assembled(path)
  if (!assembled) return false
  for (const target of assembled.missing) {
    const isIgnored = resources.isIgnored(resolveUrl(target, url)?.href ?? url)
    if (!isIgnored) findings.missing.add(missingInclude(name, target), sheets)
  }
  for (const included of map.pagesAt(assembled.included)) findings.included.add(findings.pages.indexOf(included.name))
  return true
}
