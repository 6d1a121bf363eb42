import { fileURLToPath } from 'node:url'

/** The `unladen-css` command, to be run with Node. */
export const cssCommand = fileURLToPath(new URL('../packages/css/dist/cli.js', import.meta.url))

/** The `unladen-later` command. */
export const laterCommand = fileURLToPath(new URL('../packages/later/dist/cli.js', import.meta.url))

/** The `unladen` command, which runs both. */
export const suiteCommand = fileURLToPath(new URL('../packages/unladen/dist/cli.js', import.meta.url))
