import type { Sheet } from '../../sheets/sheet.ts'
import type { Page } from '../../site/pages.ts'
import type { PlanInputs } from '../inputs.ts'

/** The stylesheets whose full version the guard could not load after a miss, each with the reason. */
export function unwatchableSheets(inputs: PlanInputs, prunable: Set<Sheet>): Map<Sheet, string> {
  const { evidence, graph, addresses } = inputs
  const reasons = new Map<Sheet, string>()
  const note = (sheet: Sheet, reason: string | undefined): void => {
    if (reason && !reasons.has(sheet)) reasons.set(sheet, reason)
  }
  for (const sheet of evidence.sheets) note(sheet, evidence.useOf(sheet).unwatchable)
  const byPage = evidence.pages.map((page) => obstacleIn(page, inputs, note))
  for (const sheet of evidence.sheets) {
    for (const page of [...evidence.useOf(sheet).pages].sort((a, b) => a - b)) note(sheet, byPage[page])
    if (sheet.span && addresses.pathOf(graph.baseOf(sheet)) === undefined)
      note(sheet, 'the <base> of its page is outside the site')
    if (graph.hasAnonymousLayer(sheet)) note(sheet, 'it has a layer with no name')
  }
  for (const sheet of evidence.sheets.filter((one) => !prunable.has(one) || reasons.has(one))) {
    for (const imported of graph.withImports(sheet).slice(1))
      note(imported, `${sheet.name} imports it, which is not watched`)
  }
  return reasons
}

/** Why the page cannot have the guard, if it cannot. A reason that affects only some stylesheets is noted for those. */
function obstacleIn(
  { name, path, url }: Page,
  { site, evidence, graph, markupOf }: PlanInputs,
  note: (sheet: Sheet, reason: string) => void,
): string | undefined {
  if (path === undefined) return undefined
  if (site.isReadOnly?.(path)) return `${name} uses it, which is not part of the output`
  const markup = markupOf(path)
  if (markup.isAmp) return `${name} is an AMP page, which may have no scripts`
  if (markup.forbidsScripts) return `the policy of ${name} forbids scripts`
  const styles = evidence.sheets.filter((sheet) => sheet.span && sheet.path === path)
  if (!markup.policies.every((policy) => policy.allowsOwn('style')))
    for (const sheet of styles) note(sheet, `the policy of ${name} forbids linked sheets`)

  // The guard cannot see into a closed declarative shadow root or a sandboxed `srcdoc` iframe.
  const sealed = [
    ...markup.file.text.matchAll(
      /<template\s[^>]*shadowrootmode\s*=\s*["']?closed[^]*?<\/template|<iframe\s(?=[^]*?srcdoc)[^]*?<\/iframe/gi,
    ),
  ].filter(([html]) => /^<template|\ssandbox/i.test(html))
  for (const { 0: html, index } of sealed) {
    const linked = [...html.matchAll(/href\s*=\s*(?:["']|&quot;)?([^\s"'&>]+)/gi)].map(([, href = '']) =>
      graph.at(href, markup.baseUrl(url)),
    )
    const inside = styles.filter(({ span }) => span && span.start > index && span.end < index + html.length)
    for (const sheet of [...linked, ...inside]) if (sheet) note(sheet, `${name} uses it where no script can reach`)
  }
  return undefined
}
