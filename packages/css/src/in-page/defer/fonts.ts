// A font hides its text while it loads, unless it has a `font-display`. Text that has been painted in its fallback font
// would so vanish as the stylesheet of a web font service arrives. Firefox lets no script change a stylesheet's font face.

const ICONS = /icon|symbol|awesome/i

/** The families that were declared at first paint. Missing until then. */
let early: Set<string> | undefined

/** Notes the fonts of the first frame. */
export function watchFirstPaint(): void {
  requestAnimationFrame(() => (early = new Set([...document.fonts].map(({ family }) => family))))
}

export function keepTextVisible(): void {
  const isLate = ({ family }: FontFace): boolean => early?.has(family) === false && !ICONS.test(family)
  const hiding = [...document.fonts].filter((face) => /^(?:auto|block)$/.test(face.display) && isLate(face))
  if (hiding.length === 0) return
  // Layout starts the fonts that the page uses. The others stay as they are.
  document.documentElement.getBoundingClientRect()
  for (const face of hiding) if (face.status === 'loading') face.display = 'swap'
}
