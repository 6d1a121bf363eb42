// The stylesheets of web font services hold only `@font-face` rules, so first paint needs nothing from them. The
// exception is an icon font, which comes with a class.

const SERVICES =
  /^(?:https?:)?\/\/(?:fonts\.(?:googleapis\.c(?:om|n)|bunny\.net|loli\.net)\/css|api\.fontshare\.com\/v2\/css|use\.typekit\.net\/\w+\.css|fonts\.cdnfonts\.com\/css)/i
const GOOGLE_FONTS = /^(?:https?:)?\/\/fonts\.(?:googleapis\.c(?:om|n)|loli\.net)\/(?:css2?|icon)\?([^#]*)/i
const ICONS = /icons|symbols|awesome/i
const GOOGLE_ICONS = /^Material (?:Icons|Symbols)(?: [A-Z][a-z]+)*$/

/** Whether it has fonts for text, and nothing else. */
export const isFontService = (href: string): boolean => SERVICES.test(href) && !ICONS.test(href)

/** The icon fonts in a stylesheet of Google Fonts, if all of them are known. */
export function iconFamiliesOf(href: string): string[] {
  const query = new URLSearchParams(GOOGLE_FONTS.exec(href)?.[1])
  const listed = query.getAll('family').flatMap((families) => families.split('|'))
  const families = listed.map((family) => family.replace(/:.*/, '').trim()).filter((family) => ICONS.test(family))
  return families.every((family) => GOOGLE_ICONS.test(family)) ? families : []
}

/** Whether all that first paint needs from it is known without a request. */
export const isKnownFontService = (href: string): boolean => isFontService(href) || iconFamiliesOf(href).length > 0

/**
 * The rules of such a stylesheet apart from its fonts. Each icon font has a class of its own name.
 * https://developers.google.com/fonts/docs/material_icons#setup_method_2_self_hosting
 */
export const iconRulesOf = (href: string): string =>
  iconFamiliesOf(href)
    .map(
      (family) =>
        `.${family.toLowerCase().replaceAll(' ', '-')}{font:24px/1 "${family}";display:inline-block;direction:ltr;` +
        'letter-spacing:normal;text-transform:none;white-space:nowrap;word-wrap:normal}',
    )
    .join('')
