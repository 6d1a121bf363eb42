import { memoizeByText } from '#shared/support/memoize'
import type { Tag } from './parse.ts'

/** For each part of a selector list, the simple selectors of its last compound. */
const subjectsOf = memoizeByText((selector: string) =>
  selector
    .replaceAll(/\[\s*([\w-]+)[^\]]*\]/g, '[$1]')
    .replaceAll(/\([^()]*\)/g, '')
    .replaceAll(/:+[\w-]+/g, '')
    .split(',')
    .map((part) => {
      const compound = part
        .trim()
        .split(/[\s>+~]+/)
        .at(-1)!
      return [...compound.matchAll(/([#.[]?)([^#.[\]*]+)/g)].map(([, mark, word = '']) => ({ mark, word }))
    }),
)

/**
 * Whether a selector may match a tag, judged by the last compound of each of its parts. It errs towards yes:
 * ancestors, pseudo-classes and the values of attributes are passed over.
 */
export function mayMatch(selector: string, { name, attributes }: Tag): boolean {
  return subjectsOf(selector).some((subject) =>
    subject.every(({ mark, word }) => {
      if (mark === '#') return attributes.get('id') === word
      if (mark === '.') return attributes.get('class')?.split(/\s+/).includes(word)
      return mark ? attributes.has(word.toLowerCase()) : name.toLowerCase() === word.toLowerCase()
    }),
  )
}
