import { posix } from 'node:path'
import type { ChildNode, Root } from 'postcss'
import type { Site } from '../site/site.ts'
import { unescapePath } from '#shared/site/site'
import type { Position } from './origins.ts'

export interface SheetMap {
  json: string
  /** Missing if the map is inside the sheet. */
  path?: string
}

const MAP_COMMENT = /\/\*[#@]\s*sourceMappingURL=(\S+?)\s*\*\/\s*$/

/** The sheet's source map, if it has one that can be used. */
export function findMap(site: Site, sheetPath: string, css: string): SheetMap | undefined {
  const url = MAP_COMMENT.exec(css.slice(css.lastIndexOf('/*')))?.[1]
  const embedded = url && /^data:[^,]*;base64,(.*)/.exec(url)?.[1]
  const path = url ? posix.join(posix.dirname(sheetPath), unescapePath(url.replace(/\?.*/, ''))) : `${sheetPath}.map`
  const json = (embedded ? Buffer.from(embedded, 'base64') : site.read(path))?.toString() ?? ''
  try {
    const { version, mappings, sources } = JSON.parse(json)
    if (version !== 3 || typeof mappings !== 'string' || !Array.isArray(sources)) return undefined
    return embedded ? { json } : { json, path }
  } catch {
    return undefined
  }
}

/** The sheet as text, with its map brought up to date. */
export function printWithMap(root: Root, map: SheetMap): { css: string; json?: string } {
  const to = root.source?.input.file
  const result = root.toResult({ to, map: { inline: false, annotation: false, sourcesContent: true } })
  const json = result.map.toString()
  if (map.path) return { css: result.css, json }
  const url = `data:application/json;base64,${Buffer.from(json).toString('base64')}`
  return { css: result.css.replace(MAP_COMMENT, `/*# sourceMappingURL=${url} */`) }
}

/** Where a node was written, by its sheet's source map. */
export function mappedPosition({ source }: ChildNode): Position | undefined {
  const origin = source?.start && source.input.origin(source.start.line, source.start.column)
  if (!origin) return undefined
  const file = unescapePath(new URL(origin.url).pathname).replace(/^\//, '')
  return { file, line: origin.line, column: origin.column }
}
