// Compiles stylesheets into an index from names to rules, from which a server picks each response's critical CSS.
import { posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Root } from 'postcss'
import type { Evidence } from '../../evidence/evidence.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { SITE_ORIGIN } from '../../site/urls.ts'
import type { IndexedRule, PositionRule, RuleIndex } from '../../support/server-data.ts'
import { isForRoot, OF_ROOT_ONLY } from '../critical/root-rules.ts'
import { countingsOf, isFirstOrLast } from '../critical/positions.ts'
import { propertyAcrossFolders } from '../critical/relative-urls.ts'
import type { PlanInputs } from '../inputs.ts'
import { Skipped } from '../skipped.ts'
import { flatten, type Piece } from './flatten.ts'
import { needsOf } from './needs.ts'

export interface OnRequestPlan {
  /** Its URLs are those from before any file is renamed. */
  index: RuleIndex | undefined
  notes: string[]
}

const ON_REQUEST = 'Pages that are rendered on request'

/** @param trees The stylesheets that are pruned. The index has all of their rules, as any page may need them. */
export function planOnRequest(inputs: PlanInputs, trees: ReadonlyMap<Sheet, Root>): OnRequestPlan {
  const { graph, hostPolicies } = inputs
  const refusing = hostPolicies.find(({ policy }) => !policy.allowsInline('style') || !policy.allowsInline('script'))
  if (refusing) {
    const reason = `the Content Security Policy in ${refusing.file} would refuse it`
    return { index: undefined, notes: [`${ON_REQUEST} get no critical CSS, as ${reason}.`] }
  }

  const flattened = new Map<Sheet, Piece[]>()
  const skipped = new Skipped()
  for (const sheet of linkableSheets(inputs)) {
    const obstacle = obstacleIn(sheet, inputs)
    const pieces = obstacle ? undefined : flatten(sheet, graph)
    if (pieces) flattened.set(sheet, pieces)
    else skipped.add(sheet.name, obstacle ?? 'it has a namespace, or imports a stylesheet that the build cannot read')
  }
  const index = flattened.size > 0 ? indexOf(flattened, inputs, trees) : undefined
  return { index, notes: skipped.sentences('still blocks the first paint of pages that are rendered on request') }
}

/** A public folder may hold many that nothing links, and the index is deployed with the server. */
function linkableSheets({ evidence, site }: PlanInputs): Sheet[] {
  const rendered = [...evidence.loads].filter(([page]) => evidence.pages[page]?.isRendered)
  const loaded = new Set(rendered.flatMap(([, { sheets }]) => sheets))
  const isNamedByServer = ({ path }: Sheet): boolean =>
    site.content?.some(({ bytes }) => bytes.includes(posix.basename(path))) === true
  return evidence.sheets.filter(
    (sheet) => !sheet.span && (loaded.has(sheet) || site.hashes?.has(sheet.path) || isNamedByServer(sheet)),
  )
}

function obstacleIn(sheet: Sheet, { graph }: PlanInputs): string | undefined {
  if (sheet.whyUnparsed) return sheet.whyUnparsed
  // For a moment both may apply, and a second copy of an anonymous layer alters the cascade.
  if (graph.hasAnonymousLayer(sheet)) return 'it has a layer with no name'
  const property = propertyAcrossFolders('', '', graph.withImports(sheet))
  return property && `${property} holds a relative url() that is used from another folder`
}

/** Numbers each value in the order in which it first comes. */
class Table {
  readonly #numbers = new Map<string, number>()

  get values(): string[] {
    return [...this.#numbers.keys()]
  }

  readonly has = (value: string): boolean => this.#numbers.has(value)

  readonly numberOf = (value: string): number => {
    if (!this.#numbers.has(value)) this.#numbers.set(value, this.#numbers.size)
    return this.#numbers.get(value) as number
  }
}

function indexOf(flattened: Map<Sheet, Piece[]>, inputs: PlanInputs, trees: ReadonlyMap<Sheet, Root>): RuleIndex {
  const { evidence, site, addresses, graph } = inputs
  const names = new Table()
  const blocks = new Table()
  for (const { needs } of [...flattened.values()].flat()) needs.flat().forEach(names.numberOf)
  const numbersOf = (some: string[]): number[] => [...new Set(some)].filter(names.has).map(names.numberOf)

  const toRule = (piece: Piece): IndexedRule => [
    piece.css,
    piece.blocks.map(blocks.numberOf),
    [...new Map(piece.needs.map((list) => [list.join(' '), numbersOf(list)])).values()],
    numbersOf(piece.words.map((word) => `@${word}`)),
  ]
  const sheets = [...flattened].map(([sheet, pieces]) => {
    const served = graph.withImports(sheet).map((one) => String(trees.get(one) ?? one.text))
    const all = pieces.map(({ css }) => css).join('')
    return {
      url: addresses.urlOf(sheet.path).replace(SITE_ORIGIN, ''),
      isHashed: site.hashes?.has(sheet.path) === true,
      gzippedSize: gzipSync(served.join('')).length,
      ratio: Math.min(1, gzipSync(all).length / (all.length + 1)),
      rules: pieces.map(toRule),
    }
  })

  const mentioned = evidence.mentions.toGraph()
  const isInScripts = (name: string): boolean =>
    name.startsWith('@') &&
    mentioned.isLive({ kind: name.startsWith('@--') ? 'property' : 'keyframes', name: name.slice(1) })
  const indexed = [...new Set([...flattened.keys()].flatMap((sheet) => graph.withImports(sheet)))]
  return {
    names: names.values,
    blocks: blocks.values,
    sheets,
    inScripts: numbersOf(names.values.filter(isInScripts)),
    stored: numbersOf(storedNames(indexed, evidence)),
    positions: positionsIn(indexed),
  }
}

/** Those by which the build's pages would get a theme or the like that the visitor chose on an earlier page. */
function storedNames(sheets: Sheet[], { loads }: Evidence): string[] {
  const byStoredState = new Set([...loads.values()].flatMap(({ critical }) => critical?.byStoredState ?? []))
  return sheets
    .flatMap(({ rules }) => [...rules])
    .flatMap(([rule, selectors]) =>
      selectors.filter((one) => byStoredState.has(one) && isForRoot(one, rule, OF_ROOT_ONLY)),
    )
    .flatMap(({ complex }) => needsOf(complex?.slice(0, 1)).flat())
}

function positionsIn(sheets: Sheet[]): PositionRule[] {
  const lower = (names: string[]): string[] => names.map((name) => name.toLowerCase())
  const countings = sheets.flatMap(({ rules }) => [...rules.values()].flat()).flatMap((one) => countingsOf(one))
  const positions = countings.map(({ test, own, parent, around }) => ({
    own: lower(own),
    around: lower(parent.length > 0 ? parent : around),
    fromEnd: test.fromEnd,
    isFirstOrLast: isFirstOrLast(test),
  }))
  // The barrier follows some content, so it is never a first child in place of an element that shows.
  const affected = positions.filter((one) => one.fromEnd || !one.isFirstOrLast)
  return [...new Map(affected.map((one) => [JSON.stringify(one), one])).values()]
}
