// Text in an icon font is a box or the icon's name in any other. So where critical CSS lacks the font, it hides that
// text, as a browser does while a font loads. The text keeps its place.
import type { Container, Declaration } from 'postcss'

const FONT = /^font(?:-family)?$/i
const OF_ICONS = /icon|symbol|awesome|glyph/i

/** @param families Those that critical CSS does not declare. */
export function hideIconsIn(root: Container, families: Set<string>): void {
  if (families.size === 0) return
  root.walkDecls(FONT, (declaration) => {
    const isInRule = declaration.parent?.type === 'rule'
    if (isInRule && [...families].some((family) => choosesIconFont(declaration, family)))
      declaration.cloneAfter({ prop: '-webkit-text-fill-color', value: 'transparent' })
  })
}

/** A font for text has a fallback. */
function choosesIconFont({ value }: Declaration, family: string): boolean {
  const plain = value.toLowerCase().replaceAll(/var\([^,)]*,|["')]/g, ' ')
  const [first = '', ...fallbacks] = plain.split(',')
  const isFirst = ` ${first.trim()}`.endsWith(` ${family.toLowerCase()}`)
  return isFirst && (fallbacks.length === 0 || OF_ICONS.test(family))
}

/**
 * Whether the text in these fonts can be hidden wherever it is.
 * @param inlined The stylesheets that critical CSS is made of.
 * @param others The page, and its other stylesheets.
 */
export function canHideIcons(families: Set<string>, inlined: string[], others: string[]): boolean {
  const sets = (property: string, family: string) => (text: string) =>
    text.includes(family) && RegExp(`${property}\\s*:[^;{}>]*${family}`, 'i').test(text)
  return [...families].every(
    (family) =>
      ![...inlined, ...others].some(sets('--[\\w-]+', family)) && !others.some(sets('font(?:-family)?', family)),
  )
}
