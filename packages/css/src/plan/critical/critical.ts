import { type AtRule, type ChildNode, parse, type Root, type Rule } from 'postcss'
import type { CriticalSelectors } from '../../evidence/first-paint/critical-selectors.ts'
import { definitionOf, ReferenceGraph, wordsIn } from '../../sheets/definitions.ts'
import { blocksFor, parseImport } from '../../sheets/imports.ts'
import { prune } from '../../sheets/prune.ts'
import type { Selector, Sheet } from '../../sheets/sheet.ts'
import { rebase, rebaseUrls } from '../../sheets/css-text.ts'
import { emptyLargeImages, hasLargeFontData } from './data-urls.ts'
import { iconFamiliesOf, iconRulesOf, isFontService } from './font-services.ts'
import { hideIconsIn } from './missing-fonts.ts'
import { isForRoot, OF_ROOT, OF_ROOT_ONLY } from './root-rules.ts'

export interface CriticalInputs {
  selectors: CriticalSelectors
  /** Every stylesheet that the page loads. */
  sheets: Sheet[]
  /** Whether pruning takes a selector out of its stylesheet. */
  isRemoved(sheet: Sheet): (selector: Selector) => boolean
  /** For the stylesheet at a URL: what its rules have become on other pages, by their text. */
  inlinedRules(href: string): Map<string, string>
  /** The keyframes and fonts that scripts and markup name. */
  namedOutside: ReferenceGraph
  /** Whether all CSS that applies at first paint is known, so that a custom property which it does not use can be left out. */
  isAllKnown: boolean
  /** The icon fonts of web font services that may come after first paint. */
  lateIconFonts: Set<string>
  /** The stylesheet at a URL as the page would write it. */
  sheetAt(href: string): Sheet | undefined
}

/** Until such a font has loaded, its text is shown in another. */
const SHOWS_FALLBACK = /^(?:swap|fallback|optional)$/i

/** The rules that one page needs for its first paint. */
export class CriticalCss {
  readonly #inputs: CriticalInputs
  readonly #roots = new Map<Sheet, Root>()
  readonly #references = new ReferenceGraph()
  /** The font families that come only with their stylesheets, and used to be there at first paint or hide their text. */
  readonly #missingFonts: Set<string>

  constructor(inputs: CriticalInputs) {
    this.#inputs = inputs
    this.#missingFonts = new Set(inputs.lateIconFonts)
    const used = new Set(inputs.selectors.used)
    const byRootState = new Set(inputs.selectors.byRootState)
    const byStoredState = new Set(inputs.selectors.byStoredState)
    const isNeeded = (selector: Selector, rule: Rule): boolean =>
      used.has(selector) ||
      selector.kept !== undefined ||
      (byRootState.has(selector) && isForRoot(selector, rule, OF_ROOT)) ||
      (byStoredState.has(selector) && isForRoot(selector, rule, OF_ROOT_ONLY))

    for (const sheet of inputs.sheets) {
      if (!sheet.root) {
        this.#references.mention(wordsIn(sheet.text))
        continue
      }
      const isRemoved = inputs.isRemoved(sheet)
      const root = prune(sheet.root, {
        selectorsOf: (rule) => sheet.rules.get(rule),
        dropsSelector: (selector, rule) => !isNeeded(selector, rule) || needsPointer(selector) || isRemoved(selector),
        dropsNode: (node) => isUselessOnScreen(node) || isLeftToStylesheet(node),
        sharesDeclarations: true,
      })
      root.walkAtRules((node) => {
        if (hasLargeFontData(node)) this.#missingFonts.add(definitionOf(node)?.name ?? '')
      })
      this.#roots.set(sheet, root)
      this.#references.add(root)
    }
    this.#references.settle()
  }

  /** Those of a linked stylesheet and of what it imports. Nothing, if they cannot stand in a `<style>`. */
  of(href: string, importers: Sheet[] = []): string | undefined {
    if (isFontService(href)) return ''
    if (iconFamiliesOf(href).length > 0) return this.#ofIconFonts(href)
    const sheet = this.#inputs.sheetAt(href)
    return sheet && this.ofSheet(sheet, href, importers)
  }

  /** @param href Empty for a `<style>`. */
  ofSheet(sheet: Sheet, href = '', importers: Sheet[] = []): string | undefined {
    const needed = this.#roots.get(sheet)
    if (!needed) return undefined
    if (importers.includes(sheet)) return ''
    const root = prune(needed, {
      selectorsOf: () => undefined,
      dropsSelector: () => false,
      dropsNode: (node) => this.#isUnused(node) || hasLargeFontData(node),
    })

    const parts: string[] = []
    for (const node of root.nodes) {
      const isImport = node.type === 'atrule' && node.name.toLowerCase() === 'import'
      const part = isImport ? this.#imported(node, href, [...importers, sheet]) : this.#inlined(node, href)
      // A namespace is only valid at the start of a stylesheet of its own.
      if (part === undefined || (importers.length > 0 && /^@namespace/i.test(part))) return undefined
      parts.push(part)
    }
    return parts.join('')
  }

  /** The text of a top-level node as it stands in the page. Most come out alike on each page, and are edited once. */
  #inlined(node: ChildNode, href: string): string {
    const written = textOf(node)
    if (!('nodes' in node && node.nodes)) return `${written};`
    const dependsOnPage = written.includes('--') || this.#missingFonts.size > 0
    if (dependsOnPage) return this.#edited(node, href)
    const known = this.#inputs.inlinedRules(href)
    if (!known.has(written)) known.set(written, this.#edited(node, href))
    return known.get(written) as string
  }

  #edited(node: Rule | AtRule, href: string): string {
    const copy = node.clone()
    copy.walkDecls(/^--/, (declaration) => {
      if (this.#isUnused(declaration)) declaration.remove()
    })
    emptyLargeImages(copy)
    hideIconsIn(copy, this.#missingFonts)
    if (href) rebaseUrls(copy, href)
    return String(copy)
  }

  #ofIconFonts(href: string): string | undefined {
    if (!iconFamiliesOf(href).every((family) => this.#inputs.lateIconFonts.has(family))) return undefined
    const root = parse(iconRulesOf(href))
    hideIconsIn(root, this.#missingFonts)
    return root.toString()
  }

  #isUnused(node: ChildNode): boolean {
    const definition = definitionOf(node)
    if (!definition || (definition.kind === 'property' && !this.#inputs.isAllKnown)) return false
    return !this.#references.isLive(definition) && !this.#inputs.namedOutside.isLive(definition)
  }

  #imported(node: AtRule, href: string, importers: Sheet[]): string | undefined {
    const { url, conditions = [] } = parseImport(node.params) ?? {}
    const css = url === undefined ? undefined : this.of(rebase(url, href), importers)
    if (css === undefined) return undefined
    if (isFontService(url ?? '')) return css
    return blocksFor(conditions).reduceRight((inner, prelude) => `${prelude}{${inner}}`, css)
  }
}

export const needsPointer = ({ complex = [] }: Selector): boolean =>
  complex.some(({ simples }) =>
    simples.some((simple) => simple.kind === 'state' && /^(?:hover|active)$/.test(simple.name)),
  )

/**
 * A face that is declared again starts to load again. So only one that hides its text while it loads is inlined, as
 * icons would show as boxes without it.
 */
export const isLeftToStylesheet = (node: ChildNode): boolean =>
  node.type === 'atrule' &&
  /^font-face$/i.test(node.name) &&
  node.some((one) => one.type === 'decl' && /^font-display$/i.test(one.prop) && SHOWS_FALLBACK.test(one.value.trim()))

export const isUselessOnScreen = (node: ChildNode): boolean =>
  node.type === 'comment' ||
  (node.type === 'atrule' && /^(?:charset .*|media print)$/i.test(`${node.name} ${node.params}`))

/** By a rule's declarations, which its copies share, and then by its selectors. */
const ruleTexts = new WeakMap<ChildNode[], Map<string, string>>()

function textOf(node: ChildNode): string {
  if (node.type !== 'rule') return String(node)
  const bySelector = ruleTexts.get(node.nodes) ?? new Map<string, string>()
  ruleTexts.set(node.nodes, bySelector)
  const text = bySelector.get(node.selector) ?? String(node)
  bySelector.set(node.selector, text)
  return text
}
