/**
 * Runs in a page that links one sheet. Puts each of `sheets` in its place, in both of Bootstrap's themes, and gives
 * the computed styles that differ from those under `original`.
 */
export function styleDifferences({ original, sheets }) {
  const style = document.createElement('style')
  const link = document.querySelector('link[rel=stylesheet]')
  style.nonce = link.nonce
  link.replaceWith(style)
  const elements = [...document.querySelectorAll('html, body, body *')]
  // Custom properties count through the properties that use them. Their own text may be rewritten or dropped.
  const properties = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'))

  function stylesUnder(css) {
    style.textContent = css
    const values = new Map()
    for (const theme of ['light', 'dark']) {
      document.documentElement.dataset.bsTheme = theme
      for (const animation of document.getAnimations()) animation.finish()
      elements.forEach((element, index) => {
        for (const pseudo of ['', '::before', '::after']) {
          const computed = getComputedStyle(element, pseudo)
          const names = pseudo && computed.content === 'none' ? [] : properties
          const label = `${theme} #${index} ${element.localName}.${element.className}${pseudo}`
          values.set(
            label,
            names.map((name) => computed.getPropertyValue(name)),
          )
        }
      })
    }
    return values
  }

  const expected = stylesUnder(original)
  return Object.entries(sheets).flatMap(([name, css]) =>
    [...stylesUnder(css)].flatMap(([label, after]) => {
      const before = expected.get(label)
      const at = properties.findIndex((_, index) => before[index] !== after[index])
      return at < 0 ? [] : `${name}, ${label}: ${properties[at]} was ${before[at]}, is ${after[at]}`
    }),
  )
}
