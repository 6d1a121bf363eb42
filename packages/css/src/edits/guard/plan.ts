import type { Page } from '../../site/pages.ts'
import type { Site } from '../../site/site.ts'
import type { Addresses } from '../../site/urls.ts'
import type { Edits } from '../edits.ts'
import type { SheetGraph } from '../sheet-graph.ts'

export const GUARD_FILE = /(?:^|\/)unladen-guard-[\da-f]{8}\.js$/

interface Tools {
  site: Site
  addresses: Addresses
  edits: Edits
  graph: SheetGraph
}

/** Marks each sheet as watched, or gives it the reason why the guard could not put the whole one in its place. */
export function chooseWatched(pages: Page[], tools: Tools): void {
  const { graph, addresses } = tools
  const reasons = pages.map((page) => obstacleIn(page, tools))
  for (const sheet of graph.all) {
    for (const page of [...sheet.pages].sort((a, b) => a - b)) sheet.unwatchable ??= reasons[page]
    if (sheet.span && addresses.pathOf(graph.baseOf(sheet)) === undefined)
      sheet.unwatchable ??= 'the <base> of its page is outside the site'
    if (graph.hasAnonymousLayer(sheet)) sheet.unwatchable ??= 'it has a layer with no name'
  }
  for (const sheet of graph.all.filter(({ whole, unwatchable }) => whole ?? unwatchable)) {
    for (const imported of graph.reachOf(sheet).slice(1))
      imported.unwatchable ??= `${sheet.name} imports it, which is not watched`
  }
  for (const sheet of graph.all) sheet.isWatched = !sheet.whole && !sheet.unwatchable
}

/** Why a page cannot have the guard. What keeps it from single sheets of the page is noted on those. */
function obstacleIn({ name, path, url }: Page, { site, edits, graph }: Tools): string | undefined {
  if (path === undefined) return undefined
  if (site.isReadOnly?.(path)) return `${name} uses it, which is not part of the output`
  const bytes = site.read(path) as Buffer
  if (
    !/content-security-policy|shadowrootmode|srcdoc|\0|<html[^>]*\s(?:amp|\xe2\x9a\xa1)/i.test(bytes.toString('latin1'))
  )
    return undefined

  const page = edits.page(path)
  if (page.isAmp) return `${name} is an AMP page, which may have no scripts`
  if (page.forbidsScripts) return `the policy of ${name} forbids scripts`
  if (!page.policies.every((policy) => policy.allowsOwn('style'))) {
    for (const sheet of graph.all)
      if (sheet.span && sheet.path === path) sheet.unwatchable ??= `the policy of ${name} forbids linked sheets`
  }
  const { text } = page.file
  const sealed = [
    ...text.matchAll(
      /<template\s[^>]*shadowrootmode\s*=\s*["']?closed[^]*?<\/template|<iframe\s(?=[^]*?srcdoc)[^]*?<\/iframe/gi,
    ),
  ].filter(([markup]) => /^<template|\ssandbox/i.test(markup))
  for (const { 0: markup, index } of sealed) {
    const linked = [...markup.matchAll(/href\s*=\s*(?:["']|&quot;)?([^\s"'&>]+)/gi)].map(([, href = '']) =>
      graph.at(href, page.baseUrl(url)),
    )
    const inside = graph.all.filter(
      (sheet) =>
        sheet.path === path && sheet.span && sheet.span.start > index && sheet.span.end < index + markup.length,
    )
    for (const sheet of [...linked, ...inside])
      if (sheet) sheet.unwatchable ??= `${name} uses it where no script can reach`
  }
  return undefined
}
