// Tells the core when a module has run. It is a part of its own, since a browser without `import()` cannot parse it,
// and a page that has none of our attributes must work there too.
import type { Loader } from './hooks.ts'

const loader = window.later as Loader
loader._import = (url) => import(url)
