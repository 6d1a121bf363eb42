// What the guard and its starter leave on nodes for each other.

/** A `<link>` or `<style>`, with the link to the whole sheet that stands after it. */
export interface Linked {
  _unladen?: HTMLLinkElement
}

/** An element with its shadow root, which may be closed. */
export interface Host {
  _unladenRoot?: ShadowRoot
}

/** Before a pruned sheet's URL, the key under which its miss is remembered for the visit. */
export const STORED = 'unladen'

/** The media of a whole sheet. Its own `disabled` is of no use: Chromium applies a sheet that is disabled as it loads. */
export const mediaOf = (pruned: HTMLLinkElement): string => (pruned.disabled ? 'not all' : pruned.media)
