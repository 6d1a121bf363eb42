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
 * Whether a filling keeps clear of the letters around its hole: by a separator of theirs, a digit or a capital.
 * Without this, `'offset' + side` or `size + 'px'` would keep every name that happens to share those letters.
 */
export function breaksAtWords(filling: string, before: string, after: string): boolean {
  const startsWell = !/[a-z]$/i.test(before) || /^(?:[A-Z\d]|$)/.test(filling)
  const endsWell = !/^[a-z]/.test(after) || /(?:\d|^)$/.test(filling)
  return startsWell && endsWell
}

/** Whether the name is known parts or numbers with the joiner between. After a doubled one, as in BEM, anything goes. */
export function joins(name: string, joiner: string, isKnown: (part: string) => boolean): boolean {
  for (let at = name.indexOf(joiner, 1); at > 0; at = name.indexOf(joiner, at + 1)) {
    if (!isKnown(name.slice(0, at))) continue
    const rest = name.slice(at + joiner.length)
    if (joiner.length > 1 || /^\d+$/.test(rest) || isKnown(rest) || joins(rest, joiner, isKnown)) return true
  }
  return false
}

/** An expression that every name which fits one of the patterns passes. */
export function hintFor(patterns: string[]): RegExp | undefined {
  const hints = patterns.map((pattern) => {
    const pieces = pattern.replaceAll(/[^\w\0-]/g, '\\$&').split(HOLE)
    return pieces[0] ? `^${pieces[0]}` : pieces.at(-1) ? `${pieces.at(-1)}$` : (pieces[1] ?? '')
  })
  return hints.length > 0 ? new RegExp([...new Set(hints)].join('|')) : undefined
}
