// Properties and keys that the guard shares with its inline init script (`in-page/guard-init`).

/** A `<link>` or `<style>`, with the link to the full stylesheet that stands after it. */
export interface Linked {
  _unladen?: HTMLLinkElement
}

/** An element with its shadow root, which may be closed. */
export interface Host {
  _unladenRoot?: ShadowRoot
}

/** The prefix of the `sessionStorage` key that records a miss. The pruned stylesheet's URL follows it. */
export const STORED = 'unladen'

/**
 * The `media` for a full stylesheet: the pruned link's original value, even while `in-page/defer` has set it to `print`.
 * `not all` is used in place of `disabled`, because Chromium applies a stylesheet that is disabled while it loads.
 * Browsers differ on that attribute: https://github.com/whatwg/html/issues/3840
 */
export const mediaOf = (pruned: HTMLLinkElement): string =>
  pruned.disabled ? 'not all' : (pruned.dataset['unladenMedia'] ?? pruned.media)
