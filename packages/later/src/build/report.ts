// The graph, as the build prints it.
import { gzipSync } from 'node:zlib'
import type { Source } from '../code/source.ts'
import type { Task } from '../plan/schedule.ts'
import { labelOf } from '../read/page-script.ts'
import { MANIFEST } from '../server/manifest.ts'
import type { NamedBundle } from '../support/options.ts'

export interface Row {
  label: string
  waits: string[]
  when: string | undefined
  source: Source
  /** The file of the output that holds its tag. */
  host: string
}

export const bundleRow = ({ name, needs, when }: NamedBundle, source: Source): Row => ({
  label: name,
  waits: needs,
  when,
  source,
  host: MANIFEST,
})

export function taskRows(tasks: Task[], host: string): Row[] {
  return tasks.map(({ script, needs, after }) => ({
    label: labelOf(script),
    waits: [...(after ? [labelOf(after)] : []), ...needs],
    when: script.marks.when,
    source: script.source,
    host,
  }))
}

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`

function sizeCells({ payload }: Source): string[] {
  if (!payload) return ['', '']
  const total = (size: (content: string | Uint8Array) => number) =>
    payload.reduce((sum, content) => sum + size(content), 0)
  return [
    kilobytes(total((content) => Buffer.byteLength(content))),
    `gzip ${kilobytes(total((content) => gzipSync(content).length))}`,
  ]
}

/** One line for each script. Pages that load a script alike share its line. */
export function formatGraph(rows: Row[]): string {
  const distinct = new Map<string, string[]>()
  for (const { label, waits, when, source } of rows) {
    const conditions = [when && `on ${when}`, waits.length > 0 && `after ${waits.join(', ')}`].filter(Boolean)
    const timing = conditions.join(', ') || 'on arrival'
    const key = JSON.stringify([label, timing, source.payload?.map(({ length }) => length)])
    if (!distinct.has(key)) distinct.set(key, [label, ...sizeCells(source), timing])
  }
  const table = [...distinct.values()]
  const width = (column: number) => Math.max(...table.map((cells) => cells[column]!.length))
  const [labels, sizes, gzipped] = [width(0), width(1), width(2)]
  const lines = table.map(
    ([label, size, gzip, timing]) =>
      `  ${label!.padEnd(labels)}  ${size!.padStart(sizes)}  ${gzip!.padEnd(gzipped)}  ${timing}`,
  )
  return ['Each script, its size with its imports and CSS, and when it runs:', ...lines].join('\n')
}
