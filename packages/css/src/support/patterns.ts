/** Marks the place of a value that is only known at run time. */
export const HOLE = '\0'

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
 * Whether a filling keeps clear of the letters around its hole: by a separator of theirs, a digit or a capital.
 * Without this, `'offset' + side` or `size + 'px'` would keep every name that happens to share those letters.
 */
export function breaksAtWords(filling: string, before: string, after: string): boolean {
  const startsWell = !/[a-z]$/i.test(before) || /^(?:[A-Z\d]|$)/.test(filling)
  const endsWell = !/^[a-z]/.test(after) || /(?:\d|^)$/.test(filling)
  return startsWell && endsWell
}

/** Whether the name is known parts or numbers with joiners between. After a doubled one, as in BEM, anything goes. */
export function joins(name: string, joiners: Set<string>, isKnown: (part: string) => boolean): boolean {
  const pieces = name.split(/([-_]+)/)
  // Each piece at which a part can begin, given that all before it is accounted for.
  const starts = new Set([0])
  for (const start of starts) {
    for (let end = start + 1; end <= pieces.length; end += 2) {
      if (start === 0 && end === pieces.length) break
      const part = pieces.slice(start, end).join('')
      if (!isKnown(part) && !(start > 0 && /^\d+$/.test(part))) continue
      const joiner = pieces[end]
      if (joiner === undefined || (joiner.length > 1 && joiners.has(joiner))) return true
      if (joiners.has(joiner)) starts.add(end + 1)
    }
  }
  return false
}
