// A plugin that runs after us, such as css, may shrink and rename what a script loads. The page says what became of it.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { isFile } from '../files/locate.ts'
import { parsePage } from '../html/parse.ts'
import { MANIFEST } from '../server/manifest.ts'
import { splitUrl } from '../support/urls.ts'
import type { Row } from './report.ts'

/** The names of the files that a written page, or the tags in later.json, refer to. */
function linkedNames(path: string): string[] {
  const text = readFileSync(path, 'utf8')
  const bundles = path.endsWith(MANIFEST) && Object.values<{ tags: string }>(JSON.parse(text).bundles)
  return parsePage(bundles ? bundles.map(({ tags }) => tags).join('') : text).tags.flatMap(({ attributes }) => {
    const url = attributes.get('href') ?? attributes.get('src')
    return url ? posix.basename(splitUrl(url)[0]) : []
  })
}

function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** A new name differs from the old in its hash alone. */
function nameNow(file: string, linked: string[], known: Set<string>): string {
  const name = posix.basename(file)
  if (linked.includes(name)) return file
  const [renamed = name] = linked
    .filter(
      (other) => !known.has(other) && other.length === name.length && posix.extname(other) === posix.extname(name),
    )
    .sort((a, b) => sharedStart(b, name) - sharedStart(a, name))
  return posix.join(posix.dirname(file), renamed)
}

/** The rows with the contents that `folder` now holds. What cannot be found there keeps its size. */
export function withFinalSizes(rows: Row[], folder: string): Row[] {
  const known = new Set(rows.flatMap(({ source }) => source.paths ?? []).map((file) => posix.basename(file)))
  const linked = new Map<string, string[]>()
  return rows.map((row) => {
    const { paths, payload } = row.source
    const host = join(folder, row.host)
    if (!paths || !payload || !isFile(host)) return row
    if (!linked.has(host)) linked.set(host, linkedNames(host))
    const files = paths.map((file) => join(folder, nameNow(file, linked.get(host)!, known)))
    return { ...row, source: { payload: files.map((file, at) => (isFile(file) ? readFileSync(file) : payload[at]!)) } }
  })
}
