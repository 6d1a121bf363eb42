import type { Changes, Site } from './site.ts'

/** The site as it is with new contents and without the removed files. */
export function withChanges(site: Site, { contents, removed }: Changes): Site {
  const files = new Set([...site.files.filter((path) => !removed?.has(path)), ...contents.keys()])
  return {
    ...site,
    files: [...files].sort(),
    read: (path) => contents.get(path) ?? (removed?.has(path) ? undefined : site.read(path)),
  }
}

/** The changes that do to `base` what `first` and then `second` do. Only the second may rename files. */
export function mergeChanges(base: Site, first: Changes, second: Changes): Changes {
  if (first.contents.size === 0 && !first.removed?.size) return second
  const written = [...new Map([...first.contents, ...second.contents])].filter(([path]) => !second.removed?.has(path))
  const paths = new Set(written.map(([path]) => path))
  const removed = [...(first.removed ?? []), ...(second.removed ?? [])].filter((path) => !paths.has(path))
  const differs = ([path, bytes]: [string, Buffer]): boolean =>
    base.isReadOnly?.(path) || !base.read(path)?.equals(bytes)
  return { ...second, contents: new Map(written.filter(differs)), removed: new Set(removed) }
}
