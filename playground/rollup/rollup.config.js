import { readFileSync } from 'node:fs'
import pruneCss from 'unladen/css/rollup'
import later from 'unladen/later/rollup'

/** Rollup knows nothing of stylesheets. Any plugin that emits one will do. */
const bootstrap = {
  name: 'bootstrap',
  buildStart() {
    const source = readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css', 'utf8')
    this.emitFile({ type: 'asset', fileName: 'bootstrap.css', source })
  },
}

export default {
  // There is no `input`: the page names its own scripts.
  plugins: [bootstrap, later({ root: 'src', pages: ['index.html'] }), pruneCss()],
  // With 'iife' the page also works when it is opened from the disk.
  output: { dir: 'dist', format: 'es' },
}
