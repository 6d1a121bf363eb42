import { isPagePath, type Site } from '../site/site.ts'
import { UnladenError } from '../support/error.ts'
import { fingerprintOf } from '#shared/support/hash'

/** Pages have a share of their own, so that they cannot crowd out the files which each of them needs. */
const MOST_BYTES = { pages: 60_000_000, others: 100_000_000 }

/** A site of which a run sees one version, and which notes what was read. Of a huge site, not all is held in memory. */
export function readOnce(site: Site): { site: Site; fingerprints(): [path: string, fingerprint: string][] } {
  const known = new Map<string, Buffer | string | undefined>()
  const room = { ...MOST_BYTES }

  /** If most must be read again anyway, the memory is of more use elsewhere. */
  function dropPages(): void {
    room.pages = -1
    for (const [path, file] of known)
      if (typeof file === 'object' && isPagePath(path)) known.set(path, fingerprintOf(file))
  }

  function read(path: string): Buffer | undefined {
    const earlier = known.get(path)
    if (typeof earlier !== 'string' && known.has(path)) return earlier
    const bytes = site.read(path)
    if (earlier === undefined) {
      const share = isPagePath(path) ? 'pages' : 'others'
      const fits = (bytes?.length ?? 0) <= room[share]
      if (fits) room[share] -= bytes?.length ?? 0
      else if (share === 'pages' && room.pages >= 0) dropPages()
      known.set(path, fits ? bytes : fingerprintOf(bytes))
    } else if (earlier !== fingerprintOf(bytes))
      throw new UnladenError(
        `${path}: it changed during the run. Nothing was pruned. Run again once the build has finished.`,
      )
    return bytes
  }

  const fingerprints = (): [string, string][] =>
    [...known].map(([path, file]) => [path, typeof file === 'string' ? file : fingerprintOf(file)])
  return { site: { ...site, read }, fingerprints }
}
