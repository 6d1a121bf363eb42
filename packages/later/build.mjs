// Minifies each part of the loader into text that can be inlined, and ships the ambient types.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { build } from 'rolldown'

mkdirSync('dist/browser', { recursive: true })
for (const part of ['core', 'triggers', 'ready', 'dev', 'chunks']) {
  const { output } = await build({
    input: `src/browser/${part}.ts`,
    write: false,
    transform: { target: 'es2020' },
    output: { format: 'iife', ...(part === 'chunks' && { name: 'run' }), strict: false, minify: true, comments: false },
  })
  writeFileSync(`dist/browser/${part}.js`, output[0].code.trim())
}
copyFileSync('src/client.d.ts', 'dist/client.d.ts')
