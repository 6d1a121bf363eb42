/** Where in the markup a value stands. `bare` is inside a tag but outside quotes, where a space ends the value. */
export type Place = 'text' | 'quoted' | 'bare'

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const toEntity = (character: string) => entities[character] ?? `&#${character.charCodeAt(0)};`

export function escape(text: string, place: Place = 'text'): string {
  if (place === 'bare') return text.replace(/[&<>"'`=/\t\n\f\r ]/g, toEntity)
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, toEntity) : text
}
