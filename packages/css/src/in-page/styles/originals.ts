// Gives each of the page's sheets a twin that holds its original, and that applies only for the moment of a comparison.
import { asOriginal, type Briefing } from '../../dom/protocol.ts'
import { globals } from '../globals.ts'

type Owner = HTMLLinkElement | HTMLStyleElement

interface Twin {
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
const twins = new WeakMap<Element, Twin>()
const twinNodes = new WeakSet<EventTarget>()

export const isTwin = (node: EventTarget): boolean => twinNodes.has(node)
const isLink = (owner: Owner): owner is HTMLLinkElement => owner.localName === 'link'
const ownText = (style: Owner): string =>
  [...style.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('')
export const sourceOf = (owner: Owner): string => (isLink(owner) ? owner.href : ownText(owner))

export const findOwners = (): Owner[] =>
  globals.__unladenRecorder
    .roots()
    .flatMap((root) => [...root.querySelectorAll<Owner>(OWNERS)])
    .filter((owner) => !isTwin(owner))

export const originalOf = (owner: Owner): CSSStyleSheet | null | undefined => twins.get(owner)?.node?.sheet

/** Gives what is still loading. */
export function makeTwins(owners: Owner[], briefing: Briefing): Promise<void>[] {
  return owners.flatMap((owner) => {
    const source = sourceOf(owner)
    let twin = twins.get(owner)
    if (twin?.source !== source) {
      twin?.node?.remove()
      twins.set(owner, (twin = makeTwin(owner, source, briefing)))
    }
    return twin.loading ?? []
  })
}

function makeTwin(owner: Owner, source: string, briefing: Briefing): Twin {
  const node = isLink(owner) ? linkTwin(source, briefing) : styleTwin(source, briefing)
  const twin: Twin = { source, node }
  if (!node) return twin
  twinNodes.add(node)
  node.media = OFF
  if (owner.title) node.title = owner.title
  twin.loading = new Promise((resolve) => {
    const end = (): void => resolve((twin.loading = undefined))
    node.onload = node.onerror = end
    // No event comes if the page takes the owner away meanwhile.
    const poll = (): void => void (twin.loading && (node.isConnected ? later(poll, 250) : end()))
    later(poll, 250)
  })
  // As a child it follows its sheet in the cascade, and shifts no sibling.
  owner.append(node)
  return twin
}

function linkTwin(href: string, { changedNames }: Briefing): Owner | undefined {
  const url = URL.parse(href)
  const isChanged = changedNames.some((name) => url?.pathname.endsWith(`/${encodeURI(name)}`))
  if (!url || (url.origin !== window.origin && !isChanged)) return undefined
  return Object.assign(document.createElement('link'), { rel: 'stylesheet', crossOrigin: '', href: asOriginal(href) })
}

function styleTwin(text: string, { styles }: Briefing): Owner | undefined {
  const index = styles.findIndex(([written]) => written === text)
  const pair = styles[index]
  if (!pair) return undefined
  // Two styles may have been pruned to the same text. The next one takes the next pair.
  styles.push(...styles.splice(index, 1))
  return Object.assign(document.createElement('style'), { textContent: pair[1] })
}

/** Runs with the page styled as it would have been without us. No script of the page runs meanwhile. */
export function withOriginals<T>(owners: Owner[], run: () => T): T {
  const undoings: (() => void)[] = []
  for (const owner of owners.filter(({ sheet }) => !sheet?.disabled)) {
    const [written, original] = [owner.sheet, originalOf(owner)]
    if (original) {
      original.media.mediaText = owner.getAttribute('data-unladen-media') ?? owner.media
      undoings.push(() => (original.media.mediaText = OFF))
    }
    if (written && (original || owner.matches(ADDED))) {
      written.disabled = true
      undoings.push(() => (written.disabled = false))
    }
  }
  try {
    return run()
  } finally {
    for (const undo of undoings) undo()
  }
}
