// Compares the computed styles of a page as it is written with those that its original sheets give the same DOM.
import { type ComparisonData, COMPARISON_DATA_PATH, type StyleFinding } from '../../dom/protocol.ts'
import { globals, mayRunScripts, publish, spy } from '../globals.ts'
import { firstDifference } from './compare.ts'
import { findOwners, isReference, makeReferences, originalOf, sourceOf, withOriginals } from './originals.ts'
import { findShapes, hash } from './shapes.ts'

// Taken before the driver or the page can replace them.
const request = fetch.bind(window)
const later = setTimeout.bind(window)
const isDark = matchMedia('(prefers-color-scheme: dark)')
const widthOf = Object.getOwnPropertyDescriptor(window, 'innerWidth')?.get as () => number
/** The address that each link had when it last loaded or failed. */
const arrived = new WeakMap<EventTarget, string>()
const known = new Set<number>()
let comparisonData: ComparisonData | undefined
let fetched: Promise<void> | undefined
let onChange = (): void => undefined
let hasFailed = false

const tell = (finding: StyleFinding): void => globals.__unladenFinding?.(JSON.stringify(finding))

function fetchComparisonData(): Promise<void> {
  const url = `${window.origin}${COMPARISON_DATA_PATH}?${encodeURIComponent(location.href)}`
  fetched ??= request(url, { cache: 'no-store' })
    .then(async (response) => {
      comparisonData = (await response.json()) as ComparisonData
      for (const shape of comparisonData.known) known.add(shape)
    })
    // A frame of another origin has none of our sheets.
    .catch(() => undefined)
  return fetched
}

function compare(): void {
  if (hasFailed || !document.documentElement) return
  const owners = findOwners().filter((owner) => owner.sheet || originalOf(owner))
  const sheets = owners.map((owner) => [hash(sourceOf(owner)), owner.media, owner.sheet?.disabled])
  const context = `${widthOf.call(window)} ${isDark.matches} ${document.compatMode} ${sheets}`
  const originals = owners.flatMap((owner) => originalOf(owner) ?? [])
  const fresh = [...findShapes(originals, context)].filter(([shape]) => !known.has(shape))
  if (fresh.length === 0) return
  const elements = fresh.map(([, element]) => element)
  const difference = firstDifference(elements, (run) => withOriginals(owners, run))
  for (const [shape] of fresh) known.add(shape)
  hasFailed = difference !== undefined
  tell({
    shapes: fresh.map(([shape]) => shape),
    difference: difference && { ...difference, width: widthOf.call(window) },
  })
}

function listen(root: Document | ShadowRoot): void {
  const onEnd = ({ type, target }: Event): void => {
    if (target instanceof HTMLScriptElement && type === 'error') tell({ refused: target.src })
    if (!(target instanceof HTMLLinkElement)) return
    // A sheet also reports an error if only one of its imports failed.
    const isRefused = type === 'error' && !target.sheet && /stylesheet|modulepreload/i.test(target.rel)
    if (isRefused && !isReference(target)) tell({ refused: target.href })
    // The page's own handler, which may switch the sheet on, comes first.
    const { href } = target
    later(() => {
      arrived.set(target, href)
      onChange()
    })
  }
  root.addEventListener('load', onEnd, true)
  root.addEventListener('error', onEnd, true)
}

/** Compares each new kind of state as it comes about, unless a sheet is on its way. */
function watch(): void {
  let compared = -1
  const look = (): void => {
    const { discoveries } = globals.__unladenRecorder
    if (!comparisonData || discoveries() === compared) return
    const owners = findOwners()
    const [loading] = makeReferences(owners, comparisonData)
    if (loading) return void loading.then(look)
    const isOnItsWay = (owner: Element): boolean =>
      owner instanceof HTMLLinkElement && originalOf(owner) !== undefined && arrived.get(owner) !== owner.href
    if (owners.some(isOnItsWay)) return
    compared = discoveries()
    compare()
  }
  // After the page's own observers, which may answer a change with another.
  const observer = new MutationObserver(() => queueMicrotask(onChange))
  const observe = (root: Node): void => observer.observe(root, { subtree: true, childList: true, attributes: true })
  observe(document)
  spy(Element.prototype, 'attachShadow', (_host, _args, root) => observe(root as ShadowRoot))
  addEventListener('load', async () => {
    await fetchComparisonData()
    onChange = look
    look()
  })
}

listen(document)
spy(Element.prototype, 'attachShadow', (_host, _args, root) => listen(root as ShadowRoot))
addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective, disposition }) => {
  const isInline = blockedURI === 'inline'
  if (disposition === 'enforce')
    tell({ refused: isInline ? `an inline ${effectiveDirective.split('-')[0]}` : blockedURI })
})

publish('__unladenStyles', {
  watch,
  async compare() {
    if (!mayRunScripts()) return
    await fetchComparisonData()
    if (!comparisonData) return
    await Promise.all(makeReferences(findOwners(), comparisonData))
    compare()
  },
})
