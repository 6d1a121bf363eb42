import type { Node } from 'postcss'

export interface Place {
  file: string | undefined
  line: number
  column: number
}

/** Where a node was written: in the Sass or other source if there is a source map. Generated nodes have no place. */
export function placeOf({ source }: Node): Place | undefined {
  if (!source?.start) return
  const { line, column } = source.start
  const origin = source.input.origin(line, column)
  if (!origin) return { file: source.input.file, line, column }
  return { file: origin.file ?? origin.url, line: origin.line, column: origin.column }
}
