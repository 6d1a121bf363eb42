import { join } from 'node:path'
import { sriHashesIn } from '../edits/sri.ts'
import { isText, replaceIn, replacer } from '../edits/replace.ts'
import { type Rewrite, rewriteHrefs, withQuery } from '../edits/sheet-urls.ts'
import { folderSite, isInside } from '#shared/site/folder'
import { type Changes, isScriptPath, type Site } from '../site/site.ts'
import { Addresses, resolveUrl } from '../site/urls.ts'
import type { FolderChange } from '../output/apply.ts'

/** A server's built code, which names the client's files, and the edits to it. Nothing is written here. */
export class ServerCode {
  readonly folder: string
  readonly site: Site
  readonly #edited = new Map<string, Buffer>()
  readonly #final = new Map<string, Buffer>()

  /** `clientFolders` may lie within it. */
  constructor(folder: string, clientFolders: string[]) {
    const site = folderSite(folder, (name) => name === 'node_modules')
    const inner = clientFolders.filter((client) => isInside(folder, client))
    this.folder = folder
    this.site = { ...site, files: site.files.filter((path) => !inner.some((one) => isInside(one, join(folder, path)))) }
  }

  get scripts(): string[] {
    return this.site.files.filter(isScriptPath)
  }

  get sriHashes(): string[] {
    return this.site.files
      .filter((path) => /\.(?:[cm]?js|json)$/.test(path))
      .flatMap((path) => sriHashesIn(this.text(path)))
  }

  text(path: string): string {
    return this.#read(path)?.toString() ?? ''
  }

  edit(path: string, change: (text: string) => string): void {
    this.#edited.set(path, Buffer.from(change(this.text(path))))
  }

  /** Writes a file in which no name is replaced, such as the guard's module, which names the original stylesheets. */
  setFinal(path: string, text: string): void {
    this.#final.set(path, Buffer.from(text))
  }

  /** The edits so far, with the names, queries and hashes that the files of `client` are about to get. */
  following(changes: Changes, client: Site): FolderChange {
    const rename = replacer(changes)
    const addresses = new Addresses(client)
    const addQuery: Rewrite = (href, base, separator) => {
      const url = resolveUrl(href, base)
      const hash = url && changes.queries?.get(addresses.fileOf(url.href) ?? '')
      return hash ? withQuery(href, hash, separator) : href
    }
    const replace = (text: string): string => rename(changes.queries?.size ? rewriteHrefs(text, addQuery) : text)
    const contents = new Map(this.#edited)
    for (const path of new Set([...this.site.files, ...contents.keys()])) {
      const bytes = this.#read(path) as Buffer
      const replaced = isText(path, bytes) ? replaceIn(bytes, replace) : bytes
      if (replaced !== bytes) contents.set(path, replaced)
    }
    for (const [path, bytes] of this.#final) contents.set(path, bytes)
    return { folder: this.folder, site: this.site, changes: { ...changes, contents, removed: undefined } }
  }

  #read(path: string): Buffer | undefined {
    return this.#edited.get(path) ?? this.site.read(path)
  }
}
