// A finished build, seen as the sources of scripts.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { readText } from '#shared/site/encoding'
import type { Link, Source } from '../code/source.ts'
import { type Location, locateFile, type Project } from '../files/locate.ts'
import type { Shipments } from '../ship/shipments.ts'
import { sriHashOf } from '#shared/support/hash'
import { LaterError } from '../support/messages.ts'
import type { Algorithm } from '../support/options.ts'
import { splitUrl } from '../support/urls.ts'
import { ClassicFiles, mapBeside } from './classic.ts'
import type { ImportMap } from './import-map.ts'

/** What we use of a file in Rollup's, or Rolldown's, bundle. */
export type OutputFile =
  | { type: 'asset'; fileName: string; source: string | Uint8Array }
  | {
      type: 'chunk'
      code: string
      imports: string[]
      dynamicImports: string[]
      viteMetadata?: { importedCss: Set<string> }
    }

export interface Emitter {
  emitFile(asset: { type: 'asset'; name?: string; fileName?: string; source: string | Uint8Array }): string
  getFileName(reference: string): string
}

export interface Build {
  bundle: Record<string, OutputFile>
  emitter: Emitter
  project: Project
  /** The URL by which a page reaches a file. With no page, the URL for any page. */
  urlOf(file: string, page: string | undefined, type: 'asset' | 'public'): string
  /** What the chunks are to a browser. */
  chunkKind: 'module' | 'classic'
  /** The stylesheet that holds all CSS, where it is not split by chunk. */
  sharedCss?: string | undefined
  importMap?: ImportMap | undefined
  shipments: Shipments
}

export interface BuiltSource extends Source {
  link: Link
  /** Paths in the output folder. */
  files: { main: string; imports: string[]; css: string[] }
  payload: (string | Uint8Array)[]
}

export class Output {
  readonly #build: Build
  readonly #integrity: Algorithm | undefined
  readonly #classic: ClassicFiles
  /** The files that are written under their own paths. */
  readonly #placed = new Set<string>()

  constructor(build: Build, integrity: Algorithm | undefined) {
    const { emitter } = build
    this.#build = build
    this.#integrity = integrity
    this.#classic = new ClassicFiles((asset) => emitter.getFileName(emitter.emitFile({ type: 'asset', ...asset })))
  }

  /** The source of a script that was noted. */
  at(location: Location, page: string | undefined, where: string, tag?: Map<string, string>): BuiltSource | undefined {
    if (location.type === 'missing') return undefined
    if (location.type === 'module') {
      const file = this.#build.emitter.getFileName(location.reference)
      if (!this.#build.bundle[file]) throw new LaterError(where, 'This module holds only CSS. Link it as a stylesheet.')
      return this.#chunk(file, page)
    }
    const kept = location.type === 'file' ? this.#keep(location.path, where) : undefined
    const { fileName, content } =
      location.type === 'public'
        ? { fileName: location.url, content: readFileSync(location.path) }
        : (kept ?? this.#classic.ship(location.path, tag?.has('integrity') ?? false))
    const link = this.#link(fileName, content, page, location.type === 'public' || kept ? 'public' : 'asset')
    return {
      link: {
        ...link,
        url: link.url + (link.url.includes('?') ? location.suffix.replace(/^\?/, '&') : location.suffix),
      },
      code: [readText(content, tag?.get('charset'))],
      files: { main: fileName, imports: [], css: [] },
      payload: [content],
    }
  }

  /** Writes a file under its own path, unless the build has made another of that name. */
  place(fileName: string, source: Uint8Array): boolean {
    if (this.#placed.has(fileName)) return true
    if (Object.hasOwn(this.#build.bundle, fileName)) return false
    this.#placed.add(fileName)
    this.#build.emitter.emitFile({ type: 'asset', fileName, source })
    return true
  }

  #keep(path: string, where: string) {
    const fileName = this.#build.shipments.keptPath(path)
    if (fileName === undefined) return undefined
    const content = readFileSync(path)
    if (!this.place(fileName, content)) {
      const cause = `This script must keep its path, but the build has made another \`${fileName}\`.`
      throw new LaterError(where, `${cause} Move the script, or change the names of the output.`)
    }
    const map = mapBeside(path, content)
    if (map) this.place(posix.join(posix.dirname(fileName), map.link), readFileSync(map.path))
    return { fileName, content }
  }

  /** The file of the build that a URL in a page leads to. */
  fileAt(url: string, page: string): string | undefined {
    const [path] = splitUrl(url)
    const resolved = posix.join(posix.dirname(page), path)
    if (Object.hasOwn(this.#build.bundle, resolved)) return resolved
    return Object.keys(this.#build.bundle).find(
      (file) => path.endsWith(posix.basename(file)) && splitUrl(this.#build.urlOf(file, page, 'asset'))[0] === path,
    )
  }

  /** The source behind a URL that the bundler, or another plugin, has written. The URL stays as it is. */
  behind(url: string, page: string): Source | undefined {
    const file = this.fileAt(url, page)
    if (file && this.#build.bundle[file]!.type === 'chunk') {
      const { link, code = [], payload, paths = [], kind } = this.#chunk(file, page)
      return { link: { ...link, url }, code, payload, paths, merged: true, ...(kind && { kind }) }
    }
    const content = this.contentAt(url, page)
    if (content === undefined) return undefined
    return { link: { url, integrity: this.integrityOf(content) }, code: [readText(content)], payload: [content] }
  }

  contentAt(url: string, page: string): string | Uint8Array | undefined {
    const file = this.fileAt(url, page)
    if (file) return this.#contentOf(file)
    const location = locateFile(url, page, this.#build.project)
    return location?.type === 'public' ? readFileSync(location.path) : undefined
  }

  integrityOf(content: string | Uint8Array | undefined): string | undefined {
    return this.#integrity && content !== undefined ? sriHashOf(content, this.#integrity) : undefined
  }

  #contentOf(file: string): string | Uint8Array {
    const output = this.#build.bundle[file]!
    return output.type === 'chunk' ? output.code : output.source
  }

  #link(file: string, content: string | Uint8Array, page: string | undefined, type: 'asset' | 'public'): Link {
    return { url: this.#build.urlOf(file, page, type), integrity: this.integrityOf(content) }
  }

  /** A chunk and those that it reaches, each after its own imports. */
  #withImports(file: string, dynamic: boolean, seen = new Set<string>()): string[] {
    const chunk = this.#build.bundle[file]
    if (chunk?.type !== 'chunk' || seen.has(file)) return []
    seen.add(file)
    const imports = dynamic ? [...chunk.imports, ...chunk.dynamicImports] : chunk.imports
    return [
      ...imports.flatMap((imported) =>
        this.#withImports(this.#build.importMap?.fileOf(imported) ?? imported, dynamic, seen),
      ),
      file,
    ]
  }

  #chunk(main: string, page: string | undefined): BuiltSource {
    const { bundle, chunkKind, sharedCss } = this.#build
    const chunks = this.#withImports(main, false)
    const imports = chunks.slice(0, -1)
    const imported = chunks.flatMap((file) => {
      const chunk = bundle[file]!
      return chunk.type === 'chunk' ? [...(chunk.viteMetadata?.importedCss ?? [])] : []
    })
    const css = [...new Set(sharedCss ? [sharedCss] : imported)].filter((file) => bundle[file])
    const link = (file: string) => this.#link(file, this.#contentOf(file), page, 'asset')
    return {
      link: link(main),
      ...(chunkKind === 'classic' && { kind: chunkKind }),
      code: this.#withImports(main, true).map((file) => this.#contentOf(file) as string),
      imports: imports.map(link),
      css: css.map(link),
      files: { main, imports, css },
      paths: [main, ...imports, ...css],
      payload: [main, ...imports, ...css].map((file) => this.#contentOf(file)),
    }
  }
}
