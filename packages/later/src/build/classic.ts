// Ships a classic script byte for byte under a hashed name, with its source map.
import { readFileSync } from 'node:fs'
import { basename, dirname, posix, resolve } from 'node:path'
import { isFile } from '../files/locate.ts'
import { encodePath, isExternal, splitUrl } from '../support/urls.ts'

export type Emit = (asset: { name: string; source: Uint8Array } | { fileName: string; source: Uint8Array }) => string

/** The comment that links a map is defined by its text, at the end of the file. */
const MAP_COMMENT = /(?<=\/[/*][#@]\s*sourceMappingURL=)[^\s'"*]+(?=\s*(?:\*\/\s*)?$)/

function linkedMap(path: string, content: Buffer) {
  // Latin-1 gives back the same bytes, whatever the real encoding.
  const url = Buffer.from(MAP_COMMENT.exec(content.subarray(-2000).toString('latin1'))?.[0] ?? '', 'latin1').toString()
  const [link] = splitUrl(url)
  const map = resolve(dirname(path), link)
  return link && !isExternal(url) && /\.(?:map|json)$/.test(link) && isFile(map) ? { link, path: map } : undefined
}

/** The map of a script that keeps its path, if it lies in the script's folder or below. */
export function mapBeside(path: string, content: Buffer) {
  const map = linkedMap(path, content)
  return map && !/^\/|(?:^|\/)\.(?!\/)/.test(map.link) ? map : undefined
}

export class ClassicFiles {
  readonly #emit: Emit
  readonly #files = new Map<string, { fileName: string; content: Uint8Array }>()
  /** The source path of each map that has taken its name in the output. */
  readonly #maps = new Map<string, string>()
  readonly #mapNames = new Map<string, string>()

  constructor(emit: Emit) {
    this.#emit = emit
  }

  /** @param exact Whether its tag has an `integrity` of its own, so that not even the link to its map may change. */
  ship(path: string, exact: boolean): { fileName: string; content: Uint8Array } {
    const key = `${exact} ${path}`
    if (!this.#files.has(key)) this.#files.set(key, this.#write(path, exact))
    return this.#files.get(key)!
  }

  #write(path: string, exact: boolean) {
    let content = readFileSync(path)
    // Servers know `.js`; many do not know `.cjs`.
    const name = basename(path).replace(/\.[cm]?js$/i, '.js')
    const linked = linkedMap(path, content)
    if (!linked) return { fileName: this.#emit({ name, source: content }), content }
    const { link, path: map } = linked

    // The map keeps the name that the script has for it, if that is a plain name and no other map has it.
    const isPlain = posix.dirname(link) === '.' && (this.#mapNames.get(link) ?? map) === map
    if (isPlain) this.#mapNames.set(link, map)
    const mapName = isPlain ? link : `${name}-${this.#maps.size}.map`
    if (!isPlain && !exact) {
      const text = content.toString('latin1')
      const at = text.lastIndexOf('sourceMappingURL=') + 'sourceMappingURL='.length
      content = Buffer.from(text.slice(0, at) + text.slice(at).replace(/^[^\s*]+/, encodePath(mapName)), 'latin1')
    }
    const fileName = this.#emit({ name, source: content })
    const mapFile = posix.join(posix.dirname(fileName), mapName)
    if ((isPlain || !exact) && !this.#maps.has(mapFile)) {
      this.#maps.set(mapFile, map)
      this.#emit({ fileName: mapFile, source: readFileSync(map) })
    }
    return { fileName, content }
  }
}
