import type { Holdings } from './holdings.ts'
import type { Ability } from './platform.ts'

const CHUNK = 500_000
const LISTS = ['parts', 'keys', 'patterns', 'mentions', 'paths', 'imports', 'abilities'] as const

/** Holdings as one, without keeping each. */
export function merge(source: string, all: Iterable<Holdings>): Holdings {
  const lists = Object.fromEntries(LISTS.map((name) => [name, new Set<string>()])) as Record<
    (typeof LISTS)[number],
    Set<string>
  >
  const seen = new WeakSet<Holdings>()
  const bulk: Uint8Array[] = []
  let phrases = ''
  for (const held of all) {
    if (seen.has(held)) continue
    seen.add(held)
    for (const name of LISTS) for (const item of held[name]) lists[name].add(item)
    bulk.push(...(held.bulk ?? []))
    phrases += `${held.phrases}\n`
    if (phrases.length < CHUNK) continue
    bulk.push(Buffer.from(phrases))
    phrases = ''
  }
  return {
    source,
    phrases,
    bulk,
    parts: [...lists.parts],
    keys: [...lists.keys],
    patterns: [...lists.patterns],
    mentions: [...lists.mentions],
    paths: [...lists.paths],
    imports: [...lists.imports],
    abilities: [...lists.abilities] as Ability[],
  }
}
