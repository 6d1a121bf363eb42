import { readFileSync } from 'node:fs'

/** The text of a program in src/in-page, as build.mjs bundled it. */
export const inPageScript = (name: string): string =>
  readFileSync(new URL(`../../dist/in-page/${name}.js`, import.meta.url), 'utf8').trim()
