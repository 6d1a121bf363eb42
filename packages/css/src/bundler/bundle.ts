import { uncompressedPath, withCompressedCopies } from '#shared/output/compressed'
import { type Changes, isSheetPath, type Site } from '../site/site.ts'
import { replacer } from '../edits/replace.ts'

// The parts of a bundle that Rollup and Rolldown have in common.
interface Chunk {
  type: 'chunk'
  fileName: string
  code: string
  preliminaryFileName: string
  isEntry: boolean
  facadeModuleId: string | null
  imports: string[]
  dynamicImports: string[]
  viteMetadata?: { importedCss: Set<string>; importedAssets: Set<string> }
}
interface Asset {
  type: 'asset'
  fileName: string
  source: string | Uint8Array
  /** Empty where a plugin chose the whole file name. */
  names?: string[]
}
export type Bundle = Record<string, Chunk | Asset>

/** The `assetFileNames` option. */
export type Naming = string | ((file: never) => string)

/** For each file whose name came from a pattern with `[hash]`, that hash. */
export function hashesIn(bundle: Bundle, naming: Naming): Map<string, string> {
  const hashes = new Map<string, string>()
  for (const file of Object.values(bundle)) {
    if (file.type === 'asset' && file.names?.length === 0) continue
    const hash =
      file.type === 'chunk'
        ? chunkHash(file)
        : hashBy(typeof naming === 'string' ? naming : naming(file as never), file.fileName)
    if (hash) hashes.set(file.fileName, hash)
  }
  return hashes
}

/** Before it is known, a chunk's hash has a placeholder of the same length. */
function chunkHash({ fileName, preliminaryFileName }: Chunk): string | undefined {
  const placeholder = /!~\{.*?\}~/.exec(preliminaryFileName)
  return placeholder ? fileName.slice(placeholder.index, placeholder.index + placeholder[0].length) : undefined
}

function hashBy(pattern: string, fileName: string): string | undefined {
  const source = pattern
    .replace(/^\.\//, '')
    .split(/(\[[\w:]+\])/)
    .map((part, index) => {
      if (index % 2 === 0) return part.replaceAll(/[^\w/]/g, '\\$&')
      if (part.startsWith('[hash')) return `([\\w$-]{${/\d+/.exec(part)?.[0] ?? 8}})`
      return { '[extname]': '\\.\\w+', '[ext]': '\\w+' }[part] ?? '.*'
    })
  return new RegExp(`^${source.join('')}$`).exec(fileName)?.[1]
}

/** The bundle's files, in the folder `prefix` of a site that may hold others. */
export function bundleSite(bundle: Bundle, hashes: Map<string, string>, beneath: Site | undefined, prefix = ''): Site {
  const contents = new Map(
    Object.values(bundle).map((file) => [
      prefix + file.fileName,
      Buffer.from(file.type === 'chunk' ? file.code : file.source),
    ]),
  )
  return {
    base: '/',
    ...beneath,
    files: [...new Set([...contents.keys(), ...(beneath?.files ?? [])])].sort(),
    read: (path) => contents.get(path) ?? beneath?.read(path),
    isReadOnly: (path) => !contents.has(path) && beneath?.isReadOnly?.(path) === true,
    hashes: new Map([...hashes].map(([path, hash]) => [prefix + path, hash])),
  }
}

/** The sheets whose URL the code imports, as with `?url`. */
export function sheetsNamedByUrl(bundle: Bundle): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  return [...new Set(chunks.flatMap(({ viteMetadata }) => [...(viteMetadata?.importedAssets ?? [])]))].filter(
    isSheetPath,
  )
}

export interface Emitter {
  meta: object
  emitFile(file: { type: 'asset'; fileName: string; source: Uint8Array }): unknown
}

export function applyToBundle(bundle: Bundle, site: Site, changes: Changes, emitter: Emitter, prefix = ''): void {
  const rename = replacer(changes)
  const { contents, removed } = withCompressedCopies(site, changes)
  const originals: [string, Buffer][] = []
  for (const [key, file] of Object.entries(bundle)) {
    const path = prefix + file.fileName
    if (removed.has(path)) {
      delete bundle[key]
      continue
    }
    const bytes = contents.get(path)
    contents.delete(path)
    if (file.type === 'chunk') {
      if (bytes) file.code = bytes.toString()
      renameImports(file, rename)
    } else if (bytes) file.source = typeof file.source === 'string' ? bytes.toString() : bytes

    const fileName = rename(file.fileName)
    if (fileName === file.fileName) continue
    if (changes.kept?.has(uncompressedPath(path))) originals.push([path, site.read(path) as Buffer])
    file.fileName = fileName
    // Rolldown files it anew by itself, and refuses to have its bundle assigned to.
    if ('rolldownVersion' in emitter.meta) continue
    delete bundle[key]
    bundle[fileName] = file
  }
  for (const [path, source] of [...contents, ...originals])
    emitter.emitFile({ type: 'asset', fileName: path.slice(prefix.length), source })
}

function renameImports(chunk: Chunk, rename: (name: string) => string): void {
  for (const list of ['imports', 'dynamicImports'] as const) {
    if (chunk[list].some((name) => rename(name) !== name)) chunk[list] = chunk[list].map(rename)
  }
  for (const names of [chunk.viteMetadata?.importedCss, chunk.viteMetadata?.importedAssets]) {
    const renamed = [...(names ?? [])].map(rename)
    names?.clear()
    for (const name of renamed) names?.add(name)
  }
}
