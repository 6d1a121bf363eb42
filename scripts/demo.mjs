// Builds the playground, whose build prints what was saved, and says how to open it.
import { join } from 'node:path'
import { root, run } from './run.mjs'

run('npm', ['run', '--silent', 'build'], join(root, 'playground/library'))

console.log(`
The library is built, in playground/library/dist. To open it:

  npm start --prefix playground/library    then visit http://localhost:3000
  npm run dev                              to edit it, with live reloading
`)
