// Gives each of the page's sheets a reference sheet, which holds its original and applies only during a comparison.
import { asOriginal, type ComparisonData } from '../../dom/protocol.ts'
import { globals } from '../globals.ts'

type Owner = HTMLLinkElement | HTMLStyleElement

interface Reference {
  /** The address or text that it was made for. */
  source: string
  node: Owner | undefined
  loading?: Promise<void> | undefined
}

const OWNERS = 'link[rel~=stylesheet i][href]:not([rel~=alternate i], [disabled]), style'
const ADDED = 'style[data-unladen]'
const OFF = 'not all'

// Taken before the driver can replace it.
const later = setTimeout.bind(window)
const references = new WeakMap<Element, Reference>()
const referenceNodes = new WeakSet<EventTarget>()

export const isReference = (node: EventTarget): boolean => referenceNodes.has(node)
const isLink = (owner: Owner): owner is HTMLLinkElement => owner.localName === 'link'
const ownText = (style: Owner): string =>
  [...style.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('')
export const sourceOf = (owner: Owner): string => (isLink(owner) ? owner.href : ownText(owner))

export const findOwners = (): Owner[] =>
  globals.__unladenRecorder
    .roots()
    .flatMap((root) => [...root.querySelectorAll<Owner>(OWNERS)])
    .filter((owner) => !isReference(owner))

export const originalOf = (owner: Owner): CSSStyleSheet | null | undefined => references.get(owner)?.node?.sheet

/** Gives what is still loading. */
export function makeReferences(owners: Owner[], comparisonData: ComparisonData): Promise<void>[] {
  return owners.flatMap((owner) => {
    const source = sourceOf(owner)
    let reference = references.get(owner)
    if (reference?.source !== source) {
      reference?.node?.remove()
      references.set(owner, (reference = makeReference(owner, source, comparisonData)))
    }
    return reference.loading ?? []
  })
}

function makeReference(owner: Owner, source: string, comparisonData: ComparisonData): Reference {
  const node = isLink(owner) ? referenceLink(source, comparisonData) : referenceStyle(source, comparisonData)
  const reference: Reference = { source, node }
  if (!node) return reference
  referenceNodes.add(node)
  node.media = OFF
  if (owner.title) node.title = owner.title
  reference.loading = new Promise((resolve) => {
    const end = (): void => resolve((reference.loading = undefined))
    node.onload = node.onerror = end
    // No event comes if the page takes the owner away meanwhile.
    const poll = (): void => {
      if (!reference.loading) return
      if (node.isConnected) later(poll, 250)
      else end()
    }
    later(poll, 250)
  })
  // As a child it follows its sheet in the cascade, and shifts no sibling.
  owner.append(node)
  return reference
}

function referenceLink(href: string, { changedNames }: ComparisonData): Owner | undefined {
  const url = URL.parse(href)
  const isChanged = changedNames.some((name) => url?.pathname.endsWith(`/${encodeURI(name)}`))
  if (!url || (url.origin !== window.origin && !isChanged)) return undefined
  return Object.assign(document.createElement('link'), { rel: 'stylesheet', crossOrigin: '', href: asOriginal(href) })
}

function referenceStyle(text: string, { styles }: ComparisonData): Owner | undefined {
  const index = styles.findIndex(([written]) => written === text)
  const pair = styles[index]
  if (!pair) return undefined
  // Two styles may have been pruned to the same text. The next one takes the next pair.
  styles.push(...styles.splice(index, 1))
  return Object.assign(document.createElement('style'), { textContent: pair[1] })
}

/** Runs with the page styled as it would have been without us. No script of the page runs meanwhile. */
export function withOriginals<T>(owners: Owner[], run: () => T): T {
  const undoSteps: (() => void)[] = []
  for (const owner of owners.filter(({ sheet }) => !sheet?.disabled)) {
    const [written, original] = [owner.sheet, originalOf(owner)]
    if (original) {
      original.media.mediaText = owner.getAttribute('data-unladen-media') ?? owner.media
      undoSteps.push(() => (original.media.mediaText = OFF))
    }
    if (written && (original || owner.matches(ADDED))) {
      written.disabled = true
      undoSteps.push(() => (written.disabled = false))
    }
  }
  try {
    return run()
  } finally {
    for (const undo of undoSteps) undo()
  }
}
