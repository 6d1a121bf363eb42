/** Marks the place of a value that is only known at run time. */
export const HOLE = '\0'

/** Whether some filling of the pattern's holes gives the name. */
export function fits(pattern: string, name: string): boolean {
  const [first = '', ...rest] = pattern.split(HOLE)
  const fitsFrom = (position: number, index: number): boolean => {
    const after = rest[index]
    if (after === undefined) return position === name.length
    for (let end = position; end + after.length <= name.length; end++) {
      if (name.startsWith(after, end) && fitsFrom(end + after.length, index + 1)) return true
    }
    return false
  }
  return name.startsWith(first) && name.endsWith(rest.at(-1) ?? '') && fitsFrom(first.length, 0)
}
