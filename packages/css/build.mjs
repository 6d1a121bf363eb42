// Bundles each program in src/in-page, or those named as arguments, into one script that can be injected as text.
import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { build } from 'rolldown'
import { toEs5 } from '../../scripts/to-es5.mjs'

/** Visitors run these, so they have only the syntax of the oldest browsers that the manual names. */
const FOR_VISITORS = ['defer', 'barrier', 'guard', 'guard-init']
/** The newest APIs that they use. Half of such a script must not run, so an older browser runs none of it. */
const IS_SUPPORTED = 'document.fonts&&Element.prototype.attachShadow&&Element.prototype.getAttributeNames'

const entry = (name, file = 'main') => `src/in-page/${name}/${file}.ts`

async function bundle(name, file) {
  const { output } = await build({
    input: entry(name, file),
    write: false,
    transform: { target: FOR_VISITORS.includes(name) ? 'es2017' : 'esnext' },
    output: { format: 'iife', minify: true, comments: false },
  })
  return output[0].code
}

async function scriptOf(name) {
  const code = await bundle(name)
  if (name === 'guard') return toEs5(`if(${IS_SUPPORTED}){${code}}else{${await bundle('guard', 'fallback')}}`)
  return name === 'defer' || name === 'guard-init' ? `if(${IS_SUPPORTED})${code}` : code
}

mkdirSync('dist/in-page', { recursive: true })
const named = process.argv.slice(2)
for (const name of named.length > 0 ? named : readdirSync('src/in-page').filter((name) => existsSync(entry(name))))
  writeFileSync(`dist/in-page/${name}.js`, await scriptOf(name))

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
