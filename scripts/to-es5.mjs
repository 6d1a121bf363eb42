// Rolldown writes nothing older than ES2015. A file that tells an old browser what to do has to be parsed by it.
import { transformSync } from '@swc/core'

/** Lowers the syntax of a script, and minifies it. It adds no polyfill, and takes what is spread to be an array. */
export function toEs5(code) {
  // In a function, so that the helpers which it gains are no globals.
  const { code: lowered } = transformSync(code, { isModule: false, jsc: { target: 'es5', loose: true } })
  const minify = { compress: true, mangle: true }
  return transformSync(`(function(){${lowered}})()`, { isModule: false, minify: true, jsc: { target: 'es5', minify } })
    .code
}
