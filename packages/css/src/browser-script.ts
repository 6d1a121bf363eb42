import { readFileSync } from 'node:fs'

/** The text of a program in src/browser, as build.mjs bundled it. */
export const browserScript = (name: string): string =>
  readFileSync(new URL(`../dist/browser/${name}.js`, import.meta.url), 'utf8').trim()
