import { append } from '#shared/support/append'
import type { Evidence } from '../../evidence/evidence.ts'
import { compilePattern } from '../../in-page/guard/pattern.ts'
import type { AttributeSelector, NamedSelector } from '../../selectors/complex-selector.ts'

/**
 * When to watch a prefix such as `btn-` instead of listing its classes: it needs at least `least` watched classes, and
 * this many times more watched classes than exceptions. A one-word prefix needs a higher ratio, because classes that
 * the build never saw are more likely to share it.
 */
const WILDCARD = { least: 4, timesOneWord: 20, timesMoreWords: 1.5 }

/** With this many watched values, such as `[data-emoji=…]`, any value that the build has not seen counts. */
const VALUES_FOR_WILDCARD = 100

/** Any text, line breaks included. Firefox before 78 has no `s` flag. */
const ANY = '[^]*'

const escape = (text: string): string =>
  text
    .replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replaceAll(/[^ -~]|</g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Each start of a name that ends with a separator: `btn--large` has `btn-` and `btn--`. */
const prefixesOf = (name: string): string[] =>
  [...name.matchAll(/(?<=[^-_][-_]*)[-_]/g)].map(({ index }) => name.slice(0, index + 1))

/**
 * The source of a regular expression for the names as the guard meets them, in lower case: `.class`, `#id`, `tag`,
 * `[attribute]` and `[attribute=value]`. It may match more, but no name that the build has seen, and no expected class.
 */
export function namesExpression(names: NamedSelector[], seen: Evidence['seen'], expectedClasses: string[]): string {
  const source = compress(names, [...seen.classes, ...expectedClasses])
  // Tested as the guard will run it, so that no shortcut above can cause a miss on a plain load.
  const pattern = compilePattern(source)
  const attributes = new Set(names.flatMap(({ kind, name }) => (kind === 'attribute' ? name : [])))
  const hits = [...seen.reported(attributes)].filter((name) => pattern.test(name))
  return hits.length > 0 ? `(?!(${hits.map(escape).join('|')})$)(${source})` : source
}

function compress(names: NamedSelector[], leftAlone: Iterable<string>): string {
  const classes = [...new Set(names.flatMap(({ kind, name }) => (kind === 'class' ? name.toLowerCase() : [])))]
  const [watched, spared] = [byPrefix(classes), byPrefix(new Set(leftAlone))]
  const words = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/(?<=[-_])(?![-_])/)
      .map(escape)
  const deservesWildcard = (prefix: string): boolean => {
    const times = words(prefix).length > 1 ? WILDCARD.timesMoreWords : WILDCARD.timesOneWord
    return (watched.get(prefix)?.length ?? 0) >= Math.max(WILDCARD.least, times * (spared.get(prefix)?.length ?? 0))
  }

  const wildcards = new Set<string>()
  const paths = classes.flatMap((name) => {
    const wildcard = prefixesOf(name).find(deservesWildcard)
    if (wildcard) wildcards.add(wildcard)
    return wildcard ? [] : [['\\.', ...words(name)]]
  })
  for (const wildcard of wildcards) {
    const exceptions = alternatives((spared.get(wildcard) ?? []).map((name) => words(name.slice(wildcard.length))))
    paths.push(['\\.', ...words(wildcard), exceptions.length > 0 ? `(?!(${exceptions.join('|')})$)${ANY}` : ANY])
  }
  const counts = new Map<string, number>()
  for (const { name } of names.filter(({ kind }) => kind === 'attribute')) counts.set(name, (counts.get(name) ?? 0) + 1)
  const valuesOf = (simple: AttributeSelector): string[] =>
    simple.operator && (counts.get(simple.name) ?? 0) >= VALUES_FOR_WILDCARD ? [`=${ANY}`] : valuePath(simple)
  for (const simple of names) {
    if (simple.kind === 'attribute') paths.push(['\\[', ...words(simple.name), ...valuesOf(simple)])
    else if (simple.kind !== 'class') paths.push([...(simple.kind === 'id' ? ['#'] : []), ...words(simple.name)])
  }
  return alternatives(paths).join('|')
}

function byPrefix(names: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const name of names) for (const prefix of prefixesOf(name)) append(groups, prefix, name)
  return groups
}

function valuePath({ operator, value }: AttributeSelector): string[] {
  if (!operator) return [']']
  const before = { '*=': ANY, '$=': ANY, '~=': `(${ANY}\\s)?` }[operator] ?? ''
  const after = { '*=': ANY, '^=': ANY, '~=': `(\\s${ANY})?`, '|=': `(-${ANY})?` }[operator] ?? ''
  // The lower case of a sigma depends on whether a word ends with it.
  const text = escape(value.toLowerCase()).replaceAll(/\\u03c[23]/g, '[\\u03c2\\u03c3]')
  return [`=${before}`, `${text}${after}]`]
}

/** Joins the paths that begin alike. */
function alternatives(paths: string[][]): string[] {
  const rests = new Map<string, string[][]>()
  for (const [first = '', ...rest] of paths) append(rests, first, rest)
  return [...rests.keys()].sort().map((first) => {
    if (first === '') return ''
    const inner = alternatives(rests.get(first) as string[][])
    return first + (inner.length > 1 ? `(${inner.join('|')})` : inner[0])
  })
}
