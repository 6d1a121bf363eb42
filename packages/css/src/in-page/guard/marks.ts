// What the guard and its starter leave on nodes for each other.

/** A `<link>` or `<style>`, with the link to the full stylesheet that stands after it. */
export interface Linked {
  _unladen?: HTMLLinkElement
}

/** An element with its shadow root, which may be closed. */
export interface Host {
  _unladenRoot?: ShadowRoot
}

/** Before a pruned stylesheet's URL, the key under which its miss is remembered for the visit. */
export const STORED = 'unladen'

/**
 * The media for a full stylesheet: those that the pruned one was written with, also while inlining defers it.
 * Its own `disabled` is of no use, as Chromium applies a stylesheet that is disabled while it loads.
 */
export const mediaOf = (pruned: HTMLLinkElement): string =>
  pruned.disabled ? 'not all' : (pruned.dataset['unladenMedia'] ?? pruned.media)
