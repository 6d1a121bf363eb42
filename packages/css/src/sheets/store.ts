import { isUtf8 } from 'node:buffer'
import type { ChildNode, Root } from 'postcss'
import { decode } from '#shared/site/encoding'
import type { Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import { requiredClass } from '../selectors/complex-selector.ts'
import { type InlineStyle, inlineStylesOf } from './inline-styles.ts'
import { keptByComments } from './keep-comments.ts'
import { Keeper, pathMatcher } from './keeper.ts'
import { memoryFor, MOST_MEMORY, refuseCostlySheet } from './memory.ts'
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
  #memory = 0
  #hasWarnedOfMemory = false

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
    const [sheet] = this.#remember(path, () => {
      const bytes = this.#read(path)
      if (!this.isExcluded(path)) refuseLargeSheet(path, bytes.length)
      const file = decode(bytes, encoding)
      const isOnCdn = this.#site.cdn?.files.has(path)
      const map = isOnCdn ? undefined : findMap(this.#site, path, file.text)
      return [this.#create({ name: path, path, file, text: file.text, map, isOnCdn })]
    })
    return sheet as Sheet
  }

  /** The `<style>` elements of a page. `known` saves reading it again. */
  inlineIn(path: string, known?: { styles: InlineStyle[]; encoding: string }): Sheet[] {
    return this.#remember(path, () => {
      const styles = known?.styles ?? inlineStylesOf(this.#read(path))
      if (styles.length === 0) return []
      // It is written back with its page, so only the encoding's name matters.
      const file = {
        text: '',
        encoding: known?.encoding ?? decode(this.#read(path)).encoding,
        encode: (text: string) => Buffer.from(text),
      }
      return styles.map(({ span, text }) => {
        refuseLargeSheet(path, text.length)
        return this.#create({ name: `${path}:${span.line} <style>`, path, file, text, span })
      })
    })
  }

  #read(path: string): Buffer {
    return this.#site.read(path) ?? Buffer.alloc(0)
  }

  #remember(path: string, read: () => Sheet[]): Sheet[] {
    const sheets = this.#byPath.get(path) ?? read()
    this.#byPath.set(path, sheets)
    return sheets
  }

  #create(source: Pick<Sheet, 'name' | 'path' | 'file' | 'text' | 'span' | 'map' | 'isOnCdn'>): Sheet {
    const sheet: Sheet = {
      ...source,
      rules: new Map(),
      byClass: new Map(),
      keptNodes: new Set(),
    }
    if (this.isExcluded(sheet.path)) return { ...sheet, whyUnparsed: EXCLUDED }
    if (!sheet.isOnCdn && this.#site.isReadOnly?.(sheet.path))
      return { ...sheet, whyUnparsed: 'it is not part of the output' }
    if (!this.#reserveMemory(sheet)) return { ...sheet, whyUnparsed: 'the site has more CSS than fits in memory' }
    const given = sheet.span ? undefined : this.#site.trees?.get(sheet.path)
    const parsed =
      given ??
      parseSheet(sheet.path, sheet.text, { from: `/${sheet.path}`, map: sheet.map ? { prev: sheet.map.json } : false })
    if ('cause' in parsed) {
      const line = parsed.line + (sheet.span?.line ?? 1) - 1
      if (!sheet.isOnCdn)
        this.#warn(
          `${sheet.path}:${line}: ${parsed.cause}, so the stylesheet is not pruned. Fix the syntax to have it pruned.`,
        )
      return { ...sheet, whyUnparsed: `it has a syntax error at line ${line}` }
    }
    this.#index(sheet, parsed)
    return sheet
  }

  /** Every sheet is held until the run ends, so the limit is on their sum. */
  #reserveMemory({ name, text }: Sheet): boolean {
    const memory = memoryFor(text)
    if (this.#memory + memory <= MOST_MEMORY) {
      this.#memory += memory
      return true
    }
    refuseCostlySheet(name, text)
    if (!this.#hasWarnedOfMemory) {
      const cause = `the site's stylesheets together need over ${MOST_MEMORY / 1e9} GB of memory`
      const remedy = 'To choose which are left as they are, list them in `exclude`.'
      this.#warn(`${name}: ${cause}, so this one and any other that does not fit are not pruned. ${remedy}`)
    }
    this.#hasWarnedOfMemory = true
    return false
  }

  #index(sheet: Sheet, root: Root): void {
    sheet.root = root
    sheet.keptNodes = keptByComments(root)
    const excluded = new Set<ChildNode>()
    if (sheet.map && this.#hasExclusions) {
      root.walk((node) => {
        if (this.isExcluded(mappedPosition(node)?.file ?? sheet.path)) excluded.add(node)
      })
    }

    // With a stray byte among UTF-8, a browser may read other letters than we do.
    const bytes = (/[^\0-\x7f]/.test(sheet.text) && this.#site.read(sheet.path)) || Buffer.alloc(0)
    const isGarbled =
      !sheet.file.encoding.startsWith('utf-16') && !isUtf8(bytes) && /[^\0-\x7f\ufffd]/.test(bytes.toString())

    for (const [rule, parsed] of selectorsByRule(root)) {
      const ruleReason = sheet.keptNodes.has(rule) ? KEPT_BY_COMMENT : excluded.has(rule) ? EXCLUDED : undefined
      const selectors = parsed.map((selector): Selector => {
        const listed = this.keeper.keepsSelector(selector) ? 'it is listed in `keep`' : undefined
        const garbled = isGarbled && /[^\0-\x7f]/.test(selector.text) ? 'its encoding is uncertain' : undefined
        const own = selector.complex ? this.origins.reasonToKeep(selector.complex) : 'its syntax is unknown to us'
        const { text, complex, portable } = selector
        const kept = ruleReason ?? listed ?? garbled ?? own
        return { text, complex, portable, kept, usedOn: new Set(), possibleOn: new Set() }
      })
      sheet.rules.set(rule, selectors)
      for (const selector of selectors) {
        if (selector.kept || !selector.complex) continue
        const key = requiredClass(selector.complex)
        const filed = sheet.byClass.get(key)
        if (filed) filed.push(selector)
        else sheet.byClass.set(key, [selector])
      }
    }
    for (const node of excluded) sheet.keptNodes.add(node)
  }
}
