// A large image or font in a data URL would hold back all of the page's content. So it comes with its stylesheet, as
// any other file comes after first paint.
import type { ChildNode, Container } from 'postcss'
import valueParser from 'postcss-value-parser'

/** In characters. */
const LARGE = 2048
/** Without their images, these leave the layout as it is. */
const PAINTING = /^(?:--|(?:-\w+-)?(?:background|mask|border-image))/i
/** An image that cannot be decoded is transparent, as one that is loading is. */
const EMPTY = 'data:,'

const isLargeData = ({ value }: valueParser.Node): boolean => value.length > LARGE && /^data:/i.test(value)

export function hasLargeFontData(node: ChildNode): boolean {
  if (node.type !== 'atrule' || !/^font-face$/i.test(node.name)) return false
  return node.some((one) => one.type === 'decl' && one.value.length > LARGE && /url\(\s*["']?data:/i.test(one.value))
}

export function withoutLargeImages(property: string, value: string): string {
  if (value.length <= LARGE || !PAINTING.test(property)) return value
  const parsed = valueParser(value).walk((node) => {
    const target = node.type === 'function' && /^url$/i.test(node.value) ? node.nodes[0] : undefined
    if (target && isLargeData(target)) target.value = EMPTY
  })
  return parsed.toString()
}

export function emptyLargeImages(root: Container): void {
  root.walkDecls((declaration) => {
    declaration.value = withoutLargeImages(declaration.prop, declaration.value)
  })
}
