// Turns a stylesheet and its imports into a list of pieces that can each be inlined or left out.
import type { AtRule, ChildNode, Container, Declaration, Rule } from 'postcss'
import { asStyleText, escapeUrl, isRelative, mapUrls, rebase } from '../../sheets/css-text.ts'
import { definitionOf, wordsIn } from '../../sheets/definitions.ts'
import { blocksFor, parseImport } from '../../sheets/imports.ts'
import { lateStatements } from '../../sheets/late-statements.ts'
import { isGroup } from '../../sheets/rules.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { FOLDER } from '../../support/server-data.ts'
import { isLeftToStylesheet, isUselessOnScreen, needsPointer } from '../critical/critical.ts'
import { withoutLargeImages } from '../critical/data-urls.ts'
import { isFontService } from '../critical/font-services.ts'
import type { SheetGraph } from '../sheet-graph.ts'
import { ALWAYS, both, type Needs, needsAll, needsOf } from './needs.ts'

export interface Piece {
  css: string
  /** The preludes of what encloses it, from the outermost in. */
  blocks: string[]
  needs: Needs
  /** Each word by which it may refer to a custom property, keyframes or a font. */
  words: string[]
}

/** Where a node stands. */
interface Place {
  sheet: Sheet
  /** The stylesheet's URL, relative to the one that is linked. */
  href: string
  importers: Sheet[]
  blocks: string[]
  /** Those of the enclosing rule. */
  needs: Needs
}

class CannotInline extends Error {}

const NAMES_DEFINITIONS = /^(?:--|font(?:-family)?$|initial-value$)|animation(?:-name)?$/i

/** Nothing, if its rules cannot stand in a `<style>`. */
export function flatten(sheet: Sheet, graph: SheetGraph): Piece[] | undefined {
  function ofSheet(place: Place): Piece[] {
    const { root } = place.sheet
    if (!root) throw new CannotInline()
    const { dead } = lateStatements(root)
    return root.nodes.filter((node) => !dead.has(node)).flatMap((node) => ofNode(node, place))
  }

  function ofNode(node: ChildNode, place: Place): Piece[] {
    if (node.type === 'comment' || isUselessOnScreen(node) || isLeftToStylesheet(node)) return []
    if (node.type === 'decl') return [pieceOf(node, place)]
    if (node.type === 'rule') return ofRule(node, place)
    if (/^import$/i.test(node.name)) return ofImport(node, place)
    if (/^namespace$/i.test(node.name)) throw new CannotInline()
    if (!isGroup(node)) return [pieceOf(node, place)]
    const inside = { ...place, blocks: [...place.blocks, preludeOf(node)] }
    return [...layerOrder(inside), ...ofChildren(node, inside)]
  }

  const ofChildren = ({ nodes = [] }: Container, place: Place): Piece[] => nodes.flatMap((node) => ofNode(node, place))

  function ofRule(rule: Rule, place: Place): Piece[] {
    const selectors = place.sheet.rules.get(rule) ?? []
    const needs = selectors.filter((selector) => !needsPointer(selector)).flatMap(({ complex }) => needsOf(complex))
    const isWhole = rule.nodes.every((node) => node.type === 'decl' && !definitionOf(node))
    if (isWhole) return [pieceOf(rule, { ...place, needs })]
    return ofChildren(rule, { ...place, needs, blocks: [...place.blocks, asStyleText(rule.selector)] })
  }

  function ofImport(node: AtRule, place: Place): Piece[] {
    const { url = '', conditions = [] } = parseImport(node.params) ?? {}
    if (isFontService(url)) return []
    const imported = graph.at(url, graph.baseOf(place.sheet))
    if (!imported) throw new CannotInline()
    const importers = [...place.importers, place.sheet]
    if (importers.includes(imported)) return []
    const blocks = [...place.blocks, ...blocksFor(conditions).map(asStyleText)]
    const inside = { ...place, sheet: imported, href: rebase(url, place.href), importers, blocks }
    return [...layerOrder(inside), ...ofSheet(inside)]
  }

  try {
    const href = sheet.isOnCdn ? sheet.path : 'linked.css'
    return ofSheet({ sheet, href, importers: [], blocks: [], needs: ALWAYS }).filter(({ needs }) => needs.length > 0)
  } catch (error) {
    if (error instanceof CannotInline) return undefined
    throw error
  }
}

const preludeOf = ({ name, params }: AtRule): string => asStyleText(`@${name} ${params}`.trim())

/** Layers rank by where they are first named, so even an empty one counts. */
const layerOrder = ({ blocks }: Place): Piece[] =>
  /^@layer/i.test(blocks.at(-1) ?? '') ? [{ css: '', blocks, needs: ALWAYS, words: [] }] : []

function pieceOf(node: AtRule | Declaration | Rule, { href, blocks, needs }: Place): Piece {
  // A container query can test a custom property.
  const words = blocks.filter((prelude) => prelude.includes('--')).flatMap(wordsIn)

  function print(one: ChildNode): string {
    if (one.type === 'comment') return ''
    if (one.type === 'decl') return printDeclaration(one)
    const prelude = one.type === 'rule' ? one.selector : `@${one.name} ${one.params}`
    return one.nodes ? `${prelude}{${one.nodes.map(print).join('').replace(/;$/, '')}}` : `${prelude};`
  }

  function printDeclaration({ prop, value, important, raws }: Declaration): string {
    if (NAMES_DEFINITIONS.test(prop) || value.includes('--')) words.push(...new Set(wordsIn(value)))
    // As in `*zoom`, which only old browsers accept.
    const hack = raws.before?.replaceAll(/[\s;]/g, '') ?? ''
    const inlined = mapUrls(withoutLargeImages(prop, value), (url) => fromPage(url, href))
    return `${hack}${prop}:${inlined}${important ? '!important' : ''};`
  }

  const definition = definitionOf(node)
  const named = definition ? needsAll(wordsIn(definition.name).map((word) => `@${word}`)) : ALWAYS
  return { css: asStyleText(print(node)), blocks, needs: both(needs, named), words }
}

function fromPage(url: string, href: string): string {
  const rebased = rebase(url, escapeUrl(href))
  return isRelative(rebased) ? FOLDER + rebased : rebased
}
