import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { folderSite, isInside } from '#shared/site/folder'
import { type Changes, isPagePath, type Site } from '../site/site.ts'
import type { FolderChange } from '../output/apply.ts'
import { inPlace } from '../output/links.ts'

/** A file's folder, and its path in that. */
interface Place {
  site: Site
  path: string
}

/** Folders that are served as one. New files go into the first. */
export class Output {
  readonly site: Site
  readonly #parts: { folder: string; site: Site }[]
  readonly #places = new Map<string, Place>()

  /** One may lie within another, and so may `serverFolders`, which are not served. */
  constructor(folders: string[], serverFolders: string[]) {
    this.#parts = folders
      .filter((folder, index) => index === 0 || existsSync(folder))
      .map((folder) => {
        const site = folderSite(folder)
        const inner = [...folders, ...serverFolders].filter((other) => other !== folder && isInside(folder, other))
        const files = site.files.filter((path) => !inner.some((other) => isInside(other, join(folder, path))))
        return { folder, site: inPlace({ ...site, files }, folder) }
      })
    for (const { site } of this.#parts) for (const path of site.files) this.#add(site, path)
    this.site = {
      base: '/',
      files: [...this.#places.keys()].sort(),
      read: (name) => {
        const { site, path } = this.#placeOf(name)
        return site.read(path)
      },
      realPath: (name) => {
        const { site, path } = this.#placeOf(name)
        return path === name ? (site.realPath?.(path) ?? path) : name
      },
      isReadOnly: (name) => {
        const { site, path } = this.#placeOf(name)
        return site.isReadOnly?.(path) === true
      },
    }
  }

  split(changes: Changes): FolderChange[] {
    return this.#parts.map(({ folder, site }) => {
      const own = [...changes.contents].filter(([name]) => this.#placeOf(name).site === site)
      const contents = new Map(own.map(([name, bytes]) => [this.#placeOf(name).path, bytes]))
      const gone = [...(changes.removed ?? [])]
        .map((name) => this.#placeOf(name))
        .filter((place) => place.site === site)
      return { folder, site, changes: { ...changes, contents, removed: new Set(gone.map(({ path }) => path)) } }
    })
  }

  /** A prerendered page may have the path of a fallback page. Both are deployed, so the fallback gets another name here. */
  #add(site: Site, path: string): void {
    const earlier = this.#places.get(path)
    if (earlier && !isPagePath(path)) return
    if (earlier) this.#places.set(path.replace(/\.\w+$/, '.fallback$&'), earlier)
    this.#places.set(path, { site, path })
  }

  #placeOf(name: string): Place {
    return this.#places.get(name) ?? { site: this.#parts[0]?.site as Site, path: name }
  }
}
