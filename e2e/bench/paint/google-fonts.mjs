// Answers as Google Fonts does, with the same fonts from Fontsource's packages.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sourcePackage } from './sources.mjs'

const folderOf = (slug) => sourcePackage(`@fontsource/${slug}`)

/** The stylesheet of an icon font also has the class that applies it. */
const ICON_CLASS = `.material-icons {
  display: inline-block;
  font: 24px/1 'Material Icons';
  letter-spacing: normal;
  text-transform: none;
  white-space: nowrap;
}`

/** `family` is as in the URL, such as `Roboto Slab:400,700i` or `Inter:wght@400;700`. Like Google, this skips a weight that the font lacks. */
function fontFaces(family) {
  const [name, variants = '400'] = family.split(':')
  const slug = name.toLowerCase().replaceAll(' ', '-')
  return variants
    .replace('wght@', '')
    .split(/[,;]/)
    .map((variant) => join(folderOf(slug), `${variant.replace(/i(talic)?$/, '-italic')}.css`))
    .filter(existsSync)
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n')
    .replaceAll(/url\(\.\/files\/(.+?\.woff2)\).*;/g, `url(https://fonts.gstatic.com/s/${slug}/$1) format('woff2');`)
}

/** The stylesheet for a URL of the `/css` or `/css2` API, or undefined if one of its families is not installed. */
export function fontStylesheet({ pathname, searchParams }) {
  if (!/^\/css2?$/.test(pathname)) return undefined
  const families = (searchParams.get('family') ?? '').split('|').map(fontFaces)
  if (families.includes('')) return undefined
  const display = searchParams.get('display')
  if (searchParams.get('family').includes('Material Icons')) families.push(ICON_CLASS)
  return families.join('\n').replaceAll('  font-display: swap;\n', display ? `  font-display: ${display};\n` : '')
}

export function fontFile({ pathname }) {
  const [, , slug = '', name = ''] = pathname.split('/')
  return join(folderOf(slug), 'files', name)
}
