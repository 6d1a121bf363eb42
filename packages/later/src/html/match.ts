import type { Tag } from './parse.ts'

/**
 * Whether a selector may match a tag, judged by the last compound of each of its parts. It errs towards yes:
 * ancestors, pseudo-classes and the values of attributes are passed over.
 */
export function mayMatch(selector: string, { name, attributes }: Tag): boolean {
  const plain = selector
    .replaceAll(/\[\s*([\w-]+)[^\]]*\]/g, '[$1]')
    .replaceAll(/\([^()]*\)/g, '')
    .replaceAll(/:+[\w-]+/g, '')
  return plain.split(',').some((part) => {
    const compound = part
      .trim()
      .split(/[\s>+~]+/)
      .at(-1)!
    return [...compound.matchAll(/([#.[]?)([^#.[\]*]+)/g)].every(([, mark, word = '']) => {
      if (mark === '#') return attributes.get('id') === word
      if (mark === '.') return attributes.get('class')?.split(/\s+/).includes(word)
      return mark ? attributes.has(word.toLowerCase()) : name.toLowerCase() === word.toLowerCase()
    })
  })
}
