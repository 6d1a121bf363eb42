import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { folderSite, isInside } from '../../site/folder.ts'
import type { Changes, Site } from '../../site/site.ts'
import type { FolderChange } from '../apply.ts'
import { inPlace } from '../links.ts'

/** Folders that are served as one. New files go into the first. */
export class Output {
  readonly site: Site
  readonly #parts: { folder: string; site: Site }[]
  readonly #owners = new Map<string, Site>()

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
    for (const { site } of this.#parts.toReversed()) for (const path of site.files) this.#owners.set(path, site)
    this.site = {
      base: '/',
      files: [...this.#owners.keys()].sort(),
      read: (path) => this.#ownerOf(path).read(path),
      realPath: (path) => this.#ownerOf(path).realPath?.(path) ?? path,
      isReadOnly: (path) => this.#ownerOf(path).isReadOnly?.(path) === true,
    }
  }

  split(changes: Changes): FolderChange[] {
    return this.#parts.map(({ folder, site }) => {
      const contents = new Map([...changes.contents].filter(([path]) => this.#ownerOf(path) === site))
      return { folder, site, changes: { ...changes, contents } }
    })
  }

  #ownerOf(path: string): Site {
    return this.#owners.get(path) ?? (this.#parts[0]?.site as Site)
  }
}
