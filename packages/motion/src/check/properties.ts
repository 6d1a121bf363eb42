// What it costs to animate a property. Those that only flip once, such as `display`, cost nothing a frame.

export interface Cost {
  forces: 'layout' | 'paint'
  /** What to animate instead. */
  instead: string
}

const CROSS_FADE = 'the `opacity` of an overlay'

const LAYOUT: [RegExp, string][] = [
  [/^(left|right|(inset|margin)-inline(-start|-end)?|margin-(left|right)|text-indent)$/, '`transform: translateX()`'],
  [/^(top|bottom|(inset|margin)-block(-start|-end)?|margin-(top|bottom)|vertical-align)$/, '`transform: translateY()`'],
  [/^(inset|margin|(grid-)?(row-|column-)?gap|border-spacing|shape-(margin|outside))$/, '`transform: translate()`'],
  [/^((min-|max-)?(width|inline-size)|letter-spacing|word-spacing|tab-size)$/, '`transform: scaleX()`'],
  [/^(grid-(template|auto)-columns|columns|column-width)$/, '`transform: scaleX()`'],
  [/^((min-|max-)?(height|block-size)|grid-(template|auto)-rows)$/, '`transform: scaleY()`'],
  [/^(padding(-.+)?|flex(-basis|-grow|-shrink)?|grid(-template)?|aspect-ratio|zoom)$/, '`transform: scale()`'],
  [/^(font|font-size(-adjust)?|line-height|contain-intrinsic-.+)$/, '`transform: scale()`'],
  [/^font-(weight|stretch|width|variation-settings)$/, CROSS_FADE],
  [/^border(-(top|right|bottom|left|(inline|block)(-start|-end)?))?(-width)?$/, CROSS_FADE],
]

const PAINT: [RegExp, string][] = [
  [/^((background|mask|object)-position(-x|-y)?)$/, '`transform: translate()` on an inner element'],
  [/^((background|mask)-size|clip|clip-path)$/, '`transform: scale()` on an inner element'],
  [/^((.+-)?color|(box|text)-shadow|border(-.+)?-radius|border-image(-.+)?|background(-image)?|mask)$/, CROSS_FADE],
  [/^(outline(-width|-offset)?|text-decoration(-thickness)?|text-underline-offset)$/, CROSS_FADE],
  [/^(fill(-opacity)?|stroke(-opacity|-width|-dasharray|-dashoffset)?)$/, CROSS_FADE],
]

/** The name of a property or at-rule in lower case and without a vendor's prefix. */
export const standardName = (name: string): string =>
  name.startsWith('--') ? name : name.toLowerCase().replace(/^-[a-z]+-/, '')

export function costOf(property: string): Cost | undefined {
  if (property.startsWith('--')) return
  const layout = LAYOUT.find(([pattern]) => pattern.test(property))
  if (layout) return { forces: 'layout', instead: layout[1] }
  const paint = PAINT.find(([pattern]) => pattern.test(property))
  return paint && { forces: 'paint', instead: paint[1] }
}

/** Whether every engine can animate it without the main thread. */
export const isComposited = (property: string): boolean => /^(opacity|transform|translate|scale|rotate)$/.test(property)
