import type { Plan } from '../loader/instructions.ts'

export const planOf = (tag: HTMLElement) => JSON.parse(tag.dataset.laterPlan!) as Plan

export const findScripts = (selector: string) => [...document.querySelectorAll<HTMLScriptElement>(selector)]

/** By the attribute, since a consent tool may have put its own `type` property on a tag. */
export const isDeferredFile = (tag: HTMLScriptElement): boolean =>
  Boolean(tag.src) && tag.defer && /^$|\/(?:x-)?(?:java|ecma|j|live)script/i.test(tag.getAttribute('type') ?? '')

/** A script that came through `innerHTML`, or has failed, never runs. A copy of it does. */
export function copyScript(tag: HTMLScriptElement): HTMLScriptElement {
  const copy = document.createElement('script')
  for (const attribute of tag.attributes) copy.setAttributeNode(attribute.cloneNode() as Attr)
  copy.text = tag.text
  // Under a policy in a header, the browser has blanked the attribute.
  if (tag.nonce) copy.nonce = tag.nonce
  return copy
}

/**
 * Whether a tag that the parser made inert is to be run itself. Trusted Types allow no copy of it. A browser without them
 * gets a copy, since Firefox 102 and older take such a tag to have run.
 */
export const keepsTag = (): boolean => 'trustedTypes' in window

/** Takes our scripts out, so that the page's own find the elements that their author wrote. */
export function removeOwnScripts(): void {
  for (const tag of findScripts('script[data-later-own=""]')) tag.remove()
}

/** A preload is cancelled if its link is removed, so each stays until it has arrived. */
export function removeOwnLinksOnArrival(): void {
  const remove = ({ target }: Event) => {
    const link = target as Element
    if (link.matches?.('link[data-later-own]')) link.remove()
  }
  document.addEventListener('load', remove, true)
  document.addEventListener('error', remove, true)
}
