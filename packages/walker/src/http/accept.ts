interface MediaRange {
  readonly range: string
  readonly quality: number
}

export const mediaType = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+$/
const anything: MediaRange[] = [{ range: '*/*', quality: 1 }]

/** Reads an Accept header. One that is missing or makes no sense accepts anything. */
export function parseAccept(header: string | null | undefined): MediaRange[] {
  const ranges = (header ?? '').split(',').flatMap((item) => {
    const range = item.split(';', 1)[0]!.trim().toLowerCase()
    const quality = Math.min(1, Number(/;\s*q=(\d(?:\.\d*)?|\.\d+)/i.exec(item)?.[1] ?? 1))
    return mediaType.test(range.replaceAll('*', 'x')) ? [{ range, quality }] : []
  })
  return ranges.length > 0 ? ranges : anything
}

/**
 * How much the client wants a view that gives one of `types`; 0 is not at all.
 * Its quality decides, and among equals the type that it named beats one that it took by a wildcard.
 */
export function preference(ranges: MediaRange[], types: readonly string[]): number {
  const score = (quality: number, exactness: number) => (quality > 0 ? Math.round(quality * 1000) * 4 + exactness : 0)
  // A view that names no type stands for whatever is wanted most. Otherwise a browser, which
  // accepts everything a little, would be given the JSON view in place of the page.
  if (types.length === 0) return Math.max(1, ...ranges.map(({ quality }) => score(quality, 1)))
  const scores = types.map((type) => {
    const spellings = [[type, 3] as const, [type.replace(/\/.*/, '/*'), 2] as const, ['*/*', 0] as const]
    for (const [spelling, exactness] of spellings) {
      const found = ranges.find(({ range }) => range === spelling)
      if (found) return score(found.quality, exactness)
    }
    return 0
  })
  return Math.max(...scores)
}
