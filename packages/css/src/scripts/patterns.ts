import { HOLE } from './facts.ts'

/** Whether some filling of the pattern's holes gives the name. `accepts` judges each filling by its neighbours. */
export function fits(
  pattern: string,
  name: string,
  accepts: (filling: string, before: string, after: string) => boolean = () => true,
): boolean {
  const [first = '', ...rest] = pattern.split(HOLE)
  const fitsFrom = (position: number, index: number, before: string): boolean => {
    const after = rest[index]
    if (after === undefined) return position === name.length
    for (let end = position; end + after.length <= name.length; end++) {
      const isHere = name.startsWith(after, end) && fitsFrom(end + after.length, index + 1, after)
      if (isHere && accepts(name.slice(position, end), before, after)) return true
    }
    return false
  }
  return name.startsWith(first) && name.endsWith(rest.at(-1) ?? '') && fitsFrom(first.length, 0, first)
}

/**
 * Whether the text around a hole ends where a word of the name ends. Without this, `'on' + type` or `size + 'px'`
 * would keep every name that happens to share those letters.
 */
export function breaksAtWords(filling: string, before: string, after: string): boolean {
  const startsWell = !/[a-z]$/i.test(before) || /^(?:[^a-z]|$)/.test(filling)
  const endsWell = !/^[a-z]/.test(after) || /(?:[^a-z]|^)$/i.test(filling)
  return startsWell && endsWell
}
