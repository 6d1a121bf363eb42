// Minifies each part of the loader into text that can be inlined, and ships the ambient types.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { build } from 'rolldown'
import { toEs5 } from '../../scripts/to-es5.mjs'

const PARTS = [
  'core',
  'modules',
  'triggers',
  'chain',
  'events',
  'writes',
  'blocked',
  'observed',
  'replay',
  'skip-fallback',
  'swap',
  'swap-inline',
  'swap-load',
  'dev',
  'chunks',
]
/** The parts that export a function, for the text around them to call. */
const CALLED = { chunks: 'run', swap: 'swap' }

async function minify(part, nonce = 'document.currentScript.nonce') {
  const { output } = await build({
    input: `src/browser/${part}.ts`,
    write: false,
    // Every browser with modules has this syntax.
    transform: { target: 'es2017', define: { NONCE: nonce } },
    output: { format: 'iife', name: CALLED[part], strict: false, minify: true, comments: false },
  })
  // The minifier leaves line breaks only in template literals. Escaped, they do not mix with a page's own line ends.
  return output[0].code.trim().replaceAll('\n', '\\n')
}

const write = (name, code) => writeFileSync(`dist/browser/${name}.js`, code)

mkdirSync('dist/browser', { recursive: true })
for (const part of PARTS) write(part, await minify(part))
// The swap part runs the core when its own tag is no longer the current one, and hands it the nonce.
write('swapped-core', await minify('core', 'ownNonce'))
write('as-written', toEs5(await minify('as-written')))
copyFileSync('src/client.d.ts', 'dist/client.d.ts')
