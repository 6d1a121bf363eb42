import type { Plan } from '../loader/instructions.ts'

export const planOf = (tag: HTMLElement) => JSON.parse(tag.dataset.laterPlan!) as Plan

export const findScripts = (selector: string) => [...document.querySelectorAll<HTMLScriptElement>(selector)]

/** By the attribute, since a consent tool may have put its own `type` property on a tag. */
export const isInert = (node: Node): boolean => (node as Element).getAttribute?.('type') === 'later'

/** By the attribute too. */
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
 * Whether a tag that the parser made inert can be run itself, with its listeners and under Trusted Types. An old Firefox
 * takes such a tag to have run. That cannot be tested for, so this goes by a property that came with version 115.
 */
export const canRunInertTag = (): boolean =>
  !('onbeforescriptexecute' in document) || CSS.supports('animation-composition', 'add')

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
