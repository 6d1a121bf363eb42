// Types for the page's global and for the server's virtual module: `/// <reference types="unladen/later/client" />`.

interface Later {
  /** Runs `fn` once all the names are released: at once, if they already are. */
  (names: string | readonly string[], fn: () => void): void
  /** Resolves once all the names are released, and rejects as soon as one of them fails. */
  (names: string | readonly string[]): Promise<void>
  /** Releases a name. `dom` is released when parsing ends. */
  go(name: string): void
  /** Fails a name and the scripts that need it, and raises `later:error` on `window`. */
  fail(name: string, error?: unknown): void
  /** Loads a named script with what it needs, or a classic script by URL: once, or again after a failure. */
  load(nameOrUrl: string): Promise<void>
}

declare var later: Later

interface WindowEventMap {
  'later:error': CustomEvent<{ name: string; error: unknown }>
}

declare module 'virtual:unladen/later' {
  /** The tags for these bundles and all that they need, loader included. */
  export function scripts(...names: string[]): string
  export function scripts(options: { nonce?: string | undefined }, ...names: string[]): string
}
