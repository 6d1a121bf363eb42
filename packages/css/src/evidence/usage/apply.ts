import type { Findings } from '../state/findings.ts'
import type { Addresses } from '../../site/urls.ts'
import { SITE_ORIGIN } from '../../site/urls.ts'
import { namesIn } from '../../selectors/complex-selector.ts'
import { parseSelectorList } from '../../selectors/parse.ts'
import { printComplex } from '../../selectors/print.ts'
import { signaturesOf } from '../../selectors/signature.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Usage } from './format.ts'

/**
 * Adds what a test suite saw to the evidence. Returns how many `possible` selectors were not in the CSS that the suite
 * ran against. Those are kept.
 */
export function applyUsage(usage: Usage, sheets: Sheet[], findings: Findings, addresses: Addresses): number {
  const pagesOf = new Map<string, number[]>()
  const note = (key: string, page: number): void => void pagesOf.set(key, [...(pagesOf.get(key) ?? []), page])
  for (const path of [...usage.used.keys()].sort()) {
    const page = findings.pages.indexOf(addresses.fileOf(SITE_ORIGIN + path) ?? path)
    for (const key of usage.used.get(path) ?? []) note(key, page)
  }
  // The suite may have run against the dev server's unminified CSS, so also match selectors by a normalized signature.
  const bySignature = new Map<string, number[]>()
  for (const [key, pages] of pagesOf) {
    for (const signature of signaturesOf(parseSelectorList(key)[0]?.complex ?? [])) {
      bySignature.set(signature, [...(bySignature.get(signature) ?? []), ...pages])
    }
  }
  findings.mentions.addWords(usage.mentions)

  let unseen = 0
  for (const selector of sheets.flatMap((sheet) => [...sheet.rules.values()].flat())) {
    if (!selector.complex) continue
    const key = printComplex(selector.complex)
    const isSeen = usage.seen.has(key)
    const pages = isSeen
      ? pagesOf.get(key)
      : signaturesOf(selector.complex).flatMap((one) => (one && bySignature.get(one)) || [])
    for (const page of pages ?? []) selector.usedOn.add(page)
    if (pages?.length) for (const name of namesIn(selector.complex)) findings.seen.add(name)
    if (isSeen || selector.usedOn.size > 0 || selector.possibleOn.size === 0) continue
    selector.unobserved ??= 'the usage files were recorded without it'
    unseen++
  }
  return unseen
}
