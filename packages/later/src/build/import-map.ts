// With Vite's `build.chunkImportMap`, chunks import one another by stable names, which a map leads to the files.
import { readText } from '#shared/site/encoding'
import type { OutputFile } from './output.ts'

export interface ImportMap {
  /** JSON that is safe inside a `<script>`. */
  text: string
  /** The file of the build that a chunk's import stands for. */
  fileOf(imported: string): string
}

export function readImportMap(asset: OutputFile | undefined, base: string): ImportMap | undefined {
  if (asset?.type !== 'asset') return undefined
  const map = JSON.parse(readText(asset.source)) as { imports: Record<string, string> }
  const files = new Map(
    Object.entries(map.imports).map(([name, url]) => [name.slice(base.length), url.slice(base.length)]),
  )
  return { text: JSON.stringify(map).replaceAll('<', '\\u003c'), fileOf: (imported) => files.get(imported) ?? imported }
}
