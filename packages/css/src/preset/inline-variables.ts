import { relative } from 'node:path'
import type { AtRule, Declaration, Node, Plugin, Result, Root } from 'postcss'
import { prefixed } from '../support/error.ts'
import { constantsOf, declaredIn, variableOf, type Declared } from './constants.ts'
import { namedInContent } from './content.ts'
import type { InlineOptions } from './options.ts'
import { replaceCalls } from './replace-calls.ts'

/** What the plugin remembers of each sheet of a build, since PostCSS shows it one at a time. */
interface Sheet {
  /** For each variable, the files in which it was written. Two sheets may import the same one. */
  origins: Map<string, Set<string | undefined>>
  folded: Set<string>
}

const fileOf = (node: Node) => node.source?.input.file

function warn(result: Result, node: Node, message: string): void {
  const { line = 1, column = 1 } = node.source?.start ?? {}
  result.warn(prefixed(`${relative('', fileOf(node) ?? '<input css>')}:${line}:${column}: ${message}`), { node })
}

const isListed = (name: string, dynamic: (string | RegExp)[]) =>
  dynamic.some((item) => (typeof item === 'string' ? name === item || name === `--${item}` : name.search(item) >= 0))

/** An `@import` of the site's own that no plugin has resolved. */
const unreadImportOf = (root: Root) =>
  root.nodes.find(
    (node) =>
      node.type === 'atrule' && /^import$/i.test(node.name) && !/^(url\(\s*)?["']?(https?:)?\/\//i.test(node.params),
  )

/** `var()` is invalid in descriptors, as in `@font-face`. Inlining it there would activate an ignored declaration. */
const isInRule = (node: Node | undefined): boolean => !!node && (node.type === 'rule' || isInRule(node.parent))

/** Replaces each `var()` whose value is known, and gives the names of those variables. */
function fold(root: Root, valueOf: (name: string) => string | undefined): Set<string> {
  const folded = new Set<string>()
  root.walkDecls((declaration) => {
    if (!/var\(/i.test(declaration.value) || !isInRule(declaration)) return
    declaration.value = replaceCalls(declaration.value, 'var', (call) => {
      const value = valueOf(variableOf(call))
      if (value !== undefined) folded.add(variableOf(call))
      return value
    })
    // For browsers without variables, postcss-preset-env has already written the same value as a fallback.
    const before = declaration.prev()
    const { prop, value, important } = declaration
    if (before?.type === 'decl' && before.prop === prop && before.value === value && !before.important === !important) {
      before.remove()
    }
  })
  return folded
}

/** Finds a declaration of the variable in this stylesheet that conflicts with one in `other` from a different file. */
function conflictingDeclaration(name: string, declared: Declared, other: Sheet): Declaration | AtRule | undefined {
  const origins = other.origins.get(name)
  return origins && declared.get(name)?.find((node) => origins.size > 1 || !origins.has(fileOf(node)))
}

/** Folds constant variables into their uses. The declarations stay, for scripts and other sheets to read. */
export function inlineVariables({ dynamic = [], content = [] }: InlineOptions): Plugin {
  const sheets = new Map<string, Sheet>()
  return {
    postcssPlugin: 'unladen:inline-variables',
    // On exit, so that what imports and mixins declare has been counted.
    OnceExit(root, { result }) {
      const file = fileOf(root)
      const declared = declaredIn(root)
      const others = file ? [...sheets].filter(([otherFile]) => otherFile !== file) : []
      for (const [otherFile, other] of others) {
        for (const name of other.folded) {
          const conflict = conflictingDeclaration(name, declared, other)
          const cause = `\`${name}\` is set here, but was already folded into ${relative('', otherFile)}`
          if (conflict)
            warn(result, conflict, `${cause}. Add it to \`inlineVariables.dynamic\`, or this file to \`content\`.`)
        }
      }
      if (declared.size === 0) return void sheets.delete(file ?? '')

      const unread = unreadImportOf(root)
      const remedy = 'Put `postcss-import` in `plugins`.'
      if (unread) warn(result, unread, `The imported stylesheet may set any variable, so none was folded. ${remedy}`)
      const named = namedInContent(content, root, result)
      const isDynamic = (name: string) =>
        !!unread ||
        named.has(name) ||
        isListed(name, dynamic) ||
        others.some(([, other]) => conflictingDeclaration(name, declared, other))

      const folded = fold(root, constantsOf(declared, isDynamic))
      const origins = new Map([...declared].map(([name, nodes]) => [name, new Set(nodes.map(fileOf))]))
      if (file) sheets.set(file, { origins, folded })
    },
  }
}
