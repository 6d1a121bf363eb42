// Bundles each program in src/in-page, or those named as arguments, into one script that can be injected as text.
import { copyFileSync, existsSync, readdirSync } from 'node:fs'
import { build } from 'rolldown'

/** Visitors run these, so they have only the syntax of the oldest browsers that the manual names. */
const FOR_VISITORS = ['defer', 'barrier', 'guard', 'guard-init']

const entry = (name) => `src/in-page/${name}/main.ts`
const named = process.argv.slice(2)
for (const name of named.length > 0 ? named : readdirSync('src/in-page').filter((name) => existsSync(entry(name)))) {
  await build({
    input: entry(name),
    transform: { target: FOR_VISITORS.includes(name) ? 'es2017' : 'esnext' },
    output: { file: `dist/in-page/${name}.js`, format: 'iife', minify: true, comments: false },
  })
}

copyFileSync('src/client.d.ts', 'dist/client.d.ts')

// This module is shipped as text in a user's server, where it can import nothing.
// It shares functions with the build, and must leave the rest of their modules behind.
const runtime = 'dist/runtime/main.js'
const { output } = await build({
  input: runtime,
  platform: 'node',
  external: /^[^./]/,
  treeshake: { moduleSideEffects: false, manualPureFunctions: ['memoize'] },
  output: { file: runtime, format: 'esm', comments: false },
})
if (output[0].imports.length > 0) throw new Error(`${runtime} may import nothing, but needs ${output[0].imports}.`)
