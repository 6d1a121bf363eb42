import { isUtf8 } from 'node:buffer'
import type { ChildNode, Root } from 'postcss'
import { decode, type DecodedText } from '../site/encoding.ts'
import { attributeOf, elementsOf, isFragment, parseHtml } from '../site/html.ts'
import type { Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import { requiredClass } from '../selectors/chain.ts'
import { keptByComments } from './keep-comments.ts'
import { Keeper, pathMatcher } from './keeper.ts'
import type { Origins } from './origins.ts'
import { parseSheet } from './parse.ts'
import { EXCLUDED, KEPT_BY_COMMENT } from './reasons.ts'
import { selectorsByRule } from './rules.ts'
import { refuseLargeSheet } from './scan.ts'
import type { Selector, Sheet } from './sheet.ts'
import { findMap, mappedPosition } from './source-map.ts'

/** The site's sheets, each parsed once, when a page is first found to use it. */
export class SheetStore {
  readonly keeper: Keeper
  readonly origins: Origins
  readonly isExcluded: (path: string) => boolean
  readonly #site: Site
  readonly #hasExclusions: boolean
  readonly #warn: (message: string) => void
  readonly #byPath = new Map<string, Sheet[]>()

  constructor(
    site: Site,
    settings: Pick<Settings, 'keep' | 'exclude'>,
    origins: Origins,
    warn: (message: string) => void,
  ) {
    this.keeper = new Keeper(settings.keep)
    this.origins = origins
    this.isExcluded = pathMatcher(settings.exclude)
    this.#site = site
    this.#hasExclusions = settings.exclude.length > 0
    this.#warn = warn
  }

  /** In the order of their paths, whichever page came first. */
  get all(): Sheet[] {
    return [...this.#byPath.keys()].sort().flatMap((path) => this.#byPath.get(path) ?? [])
  }

  /** `encoding` is that of the page which links it. */
  file(path: string, encoding?: string): Sheet {
    const [sheet] = this.#remember(path, (bytes) => {
      if (!this.isExcluded(path)) refuseLargeSheet(path, bytes.length)
      const file = decode(bytes, encoding)
      return [this.#create({ name: path, path, file, text: file.text, map: findMap(this.#site, path, file.text) })]
    })
    return sheet as Sheet
  }

  /** The `<style>` elements of a page. */
  inlineIn(path: string): Sheet[] {
    return this.#remember(path, (bytes) => {
      if (!/<.?s.?t.?y.?l.?e/is.test(bytes.toString('latin1'))) return []
      const file = decode(bytes)
      // A fragment's styles apply in whichever page takes it in.
      return /<style/i.test(file.text) && !isFragment(file.text) ? this.#stylesOf(path, file) : []
    })
  }

  #remember(path: string, read: (bytes: Buffer) => Sheet[]): Sheet[] {
    const sheets = this.#byPath.get(path) ?? read(this.#site.read(path) ?? Buffer.alloc(0))
    this.#byPath.set(path, sheets)
    return sheets
  }

  #stylesOf(path: string, file: DecodedText): Sheet[] {
    // What follows the last of them, often most of the page, cannot change them.
    const end = [...file.text.matchAll(/<\/style[^>]*>/gi)].map((match) => match.index + match[0].length).at(-1)
    return elementsOf(parseHtml(file.text.slice(0, end))).flatMap((element) => {
      const { startTag, endTag } = element.sourceCodeLocation ?? {}
      const isCss = element.tagName === 'style' && /^(?:text\/css)?$/i.test(attributeOf(element, 'type') ?? '')
      // In SVG the text is markup, with entities. AMP allows no change to its boilerplate.
      const isPlain = element.namespaceURI.endsWith('xhtml') && attributeOf(element, 'amp-boilerplate') === undefined
      if (!isCss || !isPlain || !startTag || !endTag) return []
      const span = { start: startTag.endOffset, end: endTag.startOffset, line: startTag.endLine }
      const text = file.text.slice(span.start, span.end)
      refuseLargeSheet(path, text.length)
      return [this.#create({ name: `${path}:${span.line} <style>`, path, file, text, span })]
    })
  }

  #create(source: Pick<Sheet, 'name' | 'path' | 'file' | 'text' | 'span' | 'map'>): Sheet {
    const sheet: Sheet = {
      ...source,
      rules: new Map(),
      byClass: new Map(),
      keptNodes: new Set(),
      pages: new Set(),
      urls: new Set(),
      isLoaded: source.span !== undefined,
    }
    if (this.isExcluded(sheet.path)) return { ...sheet, whole: EXCLUDED }
    if (this.#site.isReadOnly?.(sheet.path)) return { ...sheet, whole: 'it is not part of the output' }
    const given = sheet.span ? undefined : this.#site.trees?.get(sheet.path)
    const parsed =
      given ??
      parseSheet(sheet.path, sheet.text, { from: `/${sheet.path}`, map: sheet.map ? { prev: sheet.map.json } : false })
    if ('cause' in parsed) {
      const line = parsed.line + (sheet.span?.line ?? 1) - 1
      this.#warn(`${sheet.path}:${line}: ${parsed.cause}, so the sheet stays whole. Mend the syntax to have it pruned.`)
      return { ...sheet, whole: `it has a syntax error at line ${line}` }
    }
    this.#index(sheet, parsed)
    return sheet
  }

  #index(sheet: Sheet, root: Root): void {
    sheet.root = root
    sheet.keptNodes = keptByComments(root)
    const excluded = new Set<ChildNode>()
    if (sheet.map && this.#hasExclusions) {
      root.walk((node) => void (this.isExcluded(mappedPosition(node)?.file ?? sheet.path) && excluded.add(node)))
    }

    // With a stray byte among UTF-8, a browser may read other letters than we do.
    const bytes = this.#site.read(sheet.path) ?? Buffer.alloc(0)
    const isGarbled =
      !sheet.file.encoding.startsWith('utf-16') && !isUtf8(bytes) && /[^\0-\x7f\ufffd]/.test(bytes.toString())

    for (const [rule, parsed] of selectorsByRule(root)) {
      const ruleReason = sheet.keptNodes.has(rule) ? KEPT_BY_COMMENT : excluded.has(rule) ? EXCLUDED : undefined
      const selectors = parsed.map((selector): Selector => {
        const listed = this.keeper.keepsSelector(selector) ? 'it is listed in `keep`' : undefined
        const garbled = isGarbled && /[^\0-\x7f]/.test(selector.text) ? 'its encoding is in doubt' : undefined
        const own = selector.chain ? this.origins.reasonToKeep(selector.chain) : 'its syntax is unknown to us'
        return { ...selector, kept: ruleReason ?? listed ?? garbled ?? own, usedOn: new Set(), possibleOn: new Set() }
      })
      sheet.rules.set(rule, selectors)
      for (const selector of selectors) {
        if (selector.kept || !selector.chain) continue
        const key = requiredClass(selector.chain)
        const filed = sheet.byClass.get(key)
        if (filed) filed.push(selector)
        else sheet.byClass.set(key, [selector])
      }
    }
    for (const node of excluded) sheet.keptNodes.add(node)
  }
}
