import { createHash } from 'node:crypto'
import { withPrecacheHashes } from '#shared/output/precache'
import { decode } from '#shared/site/encoding'
import { attributeOf, elementsOf, parseHtml, textOf } from '../site/html.ts'
import { ADDED } from '../site/own-files.ts'
import { type Changes, isAlias, isPagePath, type Site } from '../site/site.ts'
import { hashOf } from '#shared/support/hash'
import { bustCaches } from './cache-busting.ts'
import { sriHashOf } from '#shared/support/hash'
import { sriHashesInFile } from './sri.ts'
import { anyOfTexts, isText, replaceIn, replacer } from './replace.ts'

/** Updating an SRI hash changes its file, whose own hash may be in another file. So it takes several passes. */
const MOST_ROUNDS = 8

type Files = Map<string, Buffer>

/** Gives each changed stylesheet a new URL, and updates the file names, SRI values and CSP hashes that depend on it. */
export function updateUrlsAndHashes(site: Site, edited: Files): Changes {
  const { contents, queries } = bustCaches(site, edited)
  return { ...updateHashes(site, contents), queries }
}

/** Recomputes hashed file names, SRI values and CSP hashes. Unlike `updateUrlsAndHashes`, it adds no cache-busting query. */
export function updateHashes(site: Site, edited: Files): Changes {
  if (edited.size === 0) return { contents: edited, renames: new Map(), sriHashes: new Map() }
  // If no file is renamed, only SRI and CSP hashes need updating, and SVG files and source maps contain none.
  const mayRefer = (path: string): boolean =>
    !site.isReadOnly?.(path) &&
    isText(path, Buffer.alloc(0)) &&
    !isAlias(site, path) &&
    (site.hashes !== undefined || !/\.(?:svg|map)$/i.test(path))
  const texts = site.files.filter(mayRefer)
  const textAt = (path: string): Buffer | undefined => {
    const bytes = site.read(path)
    return bytes && isText(path, bytes) ? bytes : undefined
  }
  const known = new Set([
    ...texts.flatMap((path) => sriHashesInFile(textAt(path) ?? Buffer.alloc(0))),
    ...(site.externalIntegrityHashes ?? []),
  ])
  const originals: Files = new Map()
  for (const path of texts) {
    // With no file names or hashes to update, skip the pages, so that a large site need not be in memory at once.
    const bytes = site.hashes || known.size > 0 || !isPagePath(path) ? textAt(path) : undefined
    if (bytes) originals.set(path, bytes)
  }
  const drafts: Files = new Map([...originals, ...edited])

  let changes: Changes = { contents: edited, renames: new Map(), sriHashes: new Map() }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const sriHashes = changedIntegrityHashes(originals, changes.contents, known)
    if (round > 0 && String([...sriHashes]) === String([...changes.sriHashes])) break
    const withNewHashes = replacer({ renames: new Map(), sriHashes })
    const renames = newNames(site, originals, sriHashes.size > 0 ? mapFiles(drafts, withNewHashes) : drafts)
    const results = renames.size + sriHashes.size > 0 ? mapFiles(drafts, replacer({ renames, sriHashes })) : drafts
    const contents = new Map([...results].filter(([path, bytes]) => !originals.get(path)?.equals(bytes)))
    changes = { contents, renames, sriHashes }
  }
  return { ...changes, contents: withPrecacheHashes(site, changes.contents) }
}

const mapFiles = (files: Files, replace: (text: string) => string): Files =>
  new Map([...files].map(([path, bytes]) => [path, isText(path, bytes) ? replaceIn(bytes, replace) : bytes]))

/** A new hash for each hashed file that has changed, or that names such a file, however indirectly. */
function newNames({ hashes = new Map(), hasBareHashes }: Site, originals: Files, drafts: Files): Map<string, string> {
  const files = [...hashes]
    .filter(([path]) => drafts.has(path) && !path.endsWith('.map'))
    .map(([path, hash]: [string, string]) => {
      // Search for the hash with the rest of the file name, as a short hash alone could match any word. Use the hash
      // alone if the bundler writes it that way, or if the rest has characters that a URL may escape.
      const tail = path.slice(path.lastIndexOf(hash))
      const isBare = (hasBareHashes && hash.length >= 8) || !/^[\w./-]+$/.test(tail)
      return { hash, ending: isBare ? hash : tail, bytes: drafts.get(path) as Buffer, path }
    })
  const endings = anyOfTexts(files.map(({ ending }) => ending))
  const referrers = new Map<string, string[]>()
  for (const { ending, bytes } of files) {
    for (const named of new Set(bytes.toString('latin1').match(endings)))
      referrers.set(named, [...(referrers.get(named) ?? []), ending])
  }

  const causes = new Map<string, string[]>()
  for (const { ending, bytes } of files.filter(({ path, bytes }) => !originals.get(path)?.equals(bytes))) {
    const cause = hashOf(ending, bytes)
    const affected = new Set([ending])
    for (const next of affected) {
      causes.set(next, [...(causes.get(next) ?? []), cause])
      for (const referrer of referrers.get(next) ?? []) affected.add(referrer)
    }
  }
  return new Map(
    files.flatMap(({ ending, hash }) => {
      const own = causes.get(ending)
      return own
        ? [[ending, hashInSameFormat(hash, [ending, ...own.sort()].join()) + ending.slice(hash.length)] as const]
        : []
    }),
  )
}

/** A hash of the same length, in characters that the bundler's own setting allows. */
function hashInSameFormat(oldHash: string, input: string): string {
  const number = BigInt(`0x${createHash('sha512').update(input).digest('hex')}`)
  return number.toString(/^[\da-f]+$/.test(oldHash) ? 16 : 36).slice(-oldHash.length)
}

/** Maps each SRI or CSP hash whose content has changed to its new hashes. Identical contents may now differ. */
function changedIntegrityHashes(originals: Files, contents: Files, known: Set<string>): Map<string, string[]> {
  const algorithms = new Set([...known].map((sriHash) => sriHash.slice(0, 6)))
  const successors = new Map<string, Set<string>>()
  for (const [path, bytes] of algorithms.size > 0 ? originals : []) {
    const before = hashableParts(path, bytes)
    const after = contents.has(path) ? hashableParts(path, contents.get(path) as Buffer) : before
    for (const [index, part] of before.entries()) {
      for (const algorithm of algorithms) {
        const old = sriHashOf(part, algorithm)
        if (known.has(old))
          successors.set(old, (successors.get(old) ?? new Set()).add(sriHashOf(after[index] ?? part, algorithm)))
      }
    }
  }
  const changed = [...successors].filter(([old, now]) => now.size > 1 || !now.has(old))
  return new Map(changed.map(([old, now]) => [old, [...now].sort()]))
}

/** The contents that an SRI or CSP hash can refer to: a file, or each inline script and style of a page. */
function hashableParts(path: string, bytes: Buffer): (Buffer | string)[] {
  if (!isPagePath(path)) return [bytes]
  return elementsOf(parseHtml(decode(bytes).text))
    .filter((element) => /^(?:script|style)$/.test(element.tagName) && attributeOf(element, ADDED) === undefined)
    .map(textOf)
}
