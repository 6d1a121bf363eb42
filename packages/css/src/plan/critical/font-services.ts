// The stylesheets of web font services hold only `@font-face` rules, so first paint needs nothing from them.

const SERVICES =
  /^(?:https?:)?\/\/(?:fonts\.(?:googleapis\.c(?:om|n)|bunny\.net|loli\.net)\/css|api\.fontshare\.com\/v2\/css|use\.typekit\.net\/\w+\.css|fonts\.cdnfonts\.com\/css)/i
/** These come with a class, and without their font a page would show each icon's name. */
const ICONS = /icons|symbols|awesome/i

export const isFontService = (href: string): boolean => SERVICES.test(href) && !ICONS.test(href)
