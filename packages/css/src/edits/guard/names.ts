import type { AttributeTest, NamedTest } from '../../selectors/chain.ts'

/** With so many classes of one prefix, and none of it in any page, the prefix stands for them all. */
const FAMILY = 4

const escape = (text: string): string =>
  text
    .replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replaceAll(/[^ -~]|</g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Each start of a name that ends with a separator. */
const prefixesOf = (name: string): string[] =>
  [...name.matchAll(/(?<=[^-_])[-_]+/g)].map(({ 0: gap, index }) => name.slice(0, index + gap.length))

/**
 * The source of a regular expression for the names as the guard meets them: `.class`, `#id`, `tag`, `[attribute]` and
 * `[attribute=value]`. It may match more, but none of the classes that are to be left alone.
 */
export function namesExpression(names: NamedTest[], leftAlone: Iterable<string>): string {
  const taken = new Set([...leftAlone].flatMap(prefixesOf))
  const classes = [...new Set(names.flatMap(({ kind, name }) => (kind === 'class' ? name.toLowerCase() : [])))]
  const sizes = new Map<string, number>()
  for (const prefix of classes.flatMap(prefixesOf)) sizes.set(prefix, (sizes.get(prefix) ?? 0) + 1)

  const words = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/(?<=[-_])(?![-_])/)
      .map(escape)
  const paths = classes.map((name) => {
    const family = prefixesOf(name).find((prefix) => !taken.has(prefix) && (sizes.get(prefix) as number) >= FAMILY)
    return ['\\.', ...words(family ?? name), ...(family ? ['.*'] : [])]
  })
  for (const test of names) {
    if (test.kind === 'attribute') paths.push(['\\[', ...words(test.name), ...valuePath(test)])
    else if (test.kind !== 'class') paths.push([...(test.kind === 'id' ? ['#'] : []), ...words(test.name)])
  }
  return alternatives(paths).join('|')
}

function valuePath({ operator, value }: AttributeTest): string[] {
  if (!operator) return [']']
  const before = { '*=': '.*', '$=': '.*', '~=': '(.*\\s)?' }[operator] ?? ''
  const after = { '*=': '.*', '^=': '.*', '~=': '(\\s.*)?', '|=': '(-.*)?' }[operator] ?? ''
  return [`=${before}`, `${escape(value)}${after}]`]
}

/** Joins the paths that begin alike. */
function alternatives(paths: string[][]): string[] {
  const rests = new Map<string, string[][]>()
  for (const [first = '', ...rest] of paths) if (!rests.get(first)?.push(rest)) rests.set(first, [rest])
  return [...rests.keys()].sort().map((first) => {
    if (first === '') return ''
    const inner = alternatives(rests.get(first) as string[][])
    return first + (inner.length > 1 ? `(${inner.join('|')})` : inner[0])
  })
}
