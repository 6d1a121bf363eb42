import { importsIn } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { attributeOf, type HtmlElement } from '../../site/html.ts'
import type { Page } from '../../site/pages.ts'
import type { Site } from '../../site/site.ts'
import { type Addresses, resolveUrl } from '../../site/urls.ts'
import type { Edits } from '../edits.ts'

export const GUARD_FILE = /(?:^|\/)unladen-guard-[\da-f]{8}\.js$/
const ANONYMOUS_LAYER = /@layer\s*\{|@import[^;{]*[\s"')]layer(?![(\w-])/i

/** A site's sheets, and which imports which. */
export class SheetGraph {
  readonly all: Sheet[]
  readonly #files: Map<string, Sheet>
  readonly #addresses: Addresses
  readonly #edits: Edits

  constructor(all: Sheet[], addresses: Addresses, edits: Edits) {
    this.all = all
    this.#files = new Map(all.filter(({ span }) => !span).map((sheet) => [sheet.path, sheet]))
    this.#addresses = addresses
    this.#edits = edits
  }

  at(href: string, baseUrl: string): Sheet | undefined {
    const url = resolveUrl(href, baseUrl)?.href
    return this.#files.get((url && this.#addresses.fileOf(url)) ?? '')
  }

  /** What the URLs in a sheet are resolved against. */
  baseOf({ path, span, text }: Sheet): string {
    const url = this.#addresses.urlOf(path)
    return span && /url\(|image-set\(|@import/i.test(text) ? this.#edits.page(path).baseUrl(url) : url
  }

  /** The sheet and all that it imports, however indirectly. */
  reachOf(start: Sheet): Sheet[] {
    const sheets = new Set([start])
    for (const sheet of sheets) {
      for (const href of importsIn(sheet.text)) sheets.add(this.at(href, this.baseOf(sheet)) ?? start)
    }
    return [...sheets]
  }
}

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
    // The whole sheet would make a second such layer, which ranks above those named in between.
    if (graph.reachOf(sheet).some(({ text }) => ANONYMOUS_LAYER.test(text)))
      sheet.unwatchable ??= 'it has a layer with no name'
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
  if (!/content-security-policy|shadowrootmode|srcdoc|\0/i.test(bytes.toString('latin1'))) return undefined

  const page = edits.page(path)
  if (page.policies.some((policy) => policy.forbids('script'))) return `the policy of ${name} forbids scripts`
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

export const isSheetLink = (element: HtmlElement): boolean =>
  element.tagName === 'link' && /\bstylesheet\b/i.test(attributeOf(element, 'rel') ?? '')
