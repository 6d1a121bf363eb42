// Whether a JavaScript file is for a server or a build tool, which a browser could not run as it is.
import { parseScript } from './parsed-script.ts'
import { stringOf } from './syntax.ts'

const SERVER_GLOBALS = ['require', 'module', 'exports', 'process', '__dirname', 'Deno', 'Bun']
const WORDS = new RegExp(`\\b(?:${SERVER_GLOBALS.join('|')}|import|from)\\b`)
/** The test that UMD wrappers make, which spares most libraries the parser. */
const RUNS_ANYWHERE = /typeof (?:module|define|exports)\b/

export function isServerCode(code: string): boolean {
  if (code.startsWith('#!')) return true
  if (!WORDS.test(code) || RUNS_ANYWHERE.test(code)) return false
  const { ofType, valuesOf, parentOf } = parseScript(code)
  const specifiers = ofType('ImportDeclaration', 'ExportAllDeclaration', 'ExportNamedDeclaration').flatMap(
    ({ source }) => stringOf(source) ?? [],
  )
  if (specifiers.some((specifier) => !/^(?:\.{0,2}\/|https?:)/.test(specifier))) return true

  const free = ofType('Identifier').filter((node) => SERVER_GLOBALS.includes(node.name) && !valuesOf(node))
  const tested = new Set(free.filter((node) => parentOf(node)!.type === 'UnaryExpression').map(({ name }) => name))
  return free.some((node) => {
    if (tested.has(node.name) || tested.has('process')) return false
    // AMD has a `require` too, which takes a list or a configuration.
    const parent = parentOf(node)!
    if (node.name === 'require') return parent.type === 'CallExpression' && stringOf(parent.arguments[0]) !== undefined
    return parent.type !== 'AssignmentExpression' || parent.left !== node
  })
}
