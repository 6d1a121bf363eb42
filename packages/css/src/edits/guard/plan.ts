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

/** Marks each stylesheet as watched, or records why the guard could not load its full version after a miss. */
export function chooseWatched(pages: Page[], tools: Tools): void {
  const { graph, addresses } = tools
  const reasons = pages.map((page) => obstacleIn(page, tools))
  for (const sheet of graph.all) {
    for (const page of [...sheet.pages].sort((a, b) => a - b)) sheet.unwatchable ??= reasons[page]
    if (sheet.span && addresses.pathOf(graph.baseOf(sheet)) === undefined)
      sheet.unwatchable ??= 'the <base> of its page is outside the site'
    if (graph.hasAnonymousLayer(sheet)) sheet.unwatchable ??= 'it has a layer with no name'
  }
  for (const sheet of graph.all.filter(({ whyUnpruned, unwatchable }) => whyUnpruned ?? unwatchable)) {
    for (const imported of graph.withImports(sheet).slice(1))
      imported.unwatchable ??= `${sheet.name} imports it, which is not watched`
  }
  for (const sheet of graph.all) sheet.isWatched = !sheet.whyUnpruned && !sheet.unwatchable
}

/** Why the page cannot have the guard, if it cannot. A reason that affects only some stylesheets is set on those. */
function obstacleIn({ name, path, url }: Page, { site, edits, graph }: Tools): string | undefined {
  if (path === undefined) return undefined
  if (site.isReadOnly?.(path)) return `${name} uses it, which is not part of the output`
  // Parsing is slow, so first search the bytes for anything that the checks below look for. `\0` suggests UTF-16.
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
  // The guard cannot see into a closed declarative shadow root or a sandboxed `srcdoc` iframe.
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
