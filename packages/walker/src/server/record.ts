import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** What the build leaves beside the server, to say how the client folder is served. */
export interface BuildRecord {
  version: 1
  /** From the server's folder. */
  clientDir: string
  /** The path under which the client files are served. */
  base: string
  /** Files whose name may look hashed, but stays when their content changes. */
  unhashed: string[]
  /** Files that `prerender` wrote. */
  prerendered: string[]
}

export const recordFile = 'walker.json'

export function readRecord(serverDir: string): BuildRecord | undefined {
  const file = join(serverDir, recordFile)
  const record: BuildRecord | undefined = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
  return record?.version === 1 ? record : undefined
}
