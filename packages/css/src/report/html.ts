/** Text that is known to be markup. All else that goes into `html` is escaped. */
export interface Markup {
  markup: string
}

type Part = Markup | Markup[] | string | number

function toMarkup(part: Part): string {
  if (Array.isArray(part)) return part.map(toMarkup).join('')
  if (typeof part === 'object') return part.markup
  return String(part).replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

export const html = (strings: TemplateStringsArray, ...parts: Part[]): Markup => ({
  markup: String.raw({ raw: strings }, ...parts.map(toMarkup)),
})
