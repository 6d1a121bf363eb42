import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { WalkerError } from '../support/errors.ts'
import { pathOf, stripBase } from '../http/path.ts'
import type { Site } from '../site/types.ts'
import { type ClientFile, describeFile, listFiles, sendFile } from './files.ts'
import { type NodeHandler, toNodeHandler } from './handler.ts'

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

const hashed = /[-./][\w-]{8,}(?:\.\w+)+$/

interface Options {
  origin?: string
  /** Serve prerendered pages as a static host would. A live server renders them anew instead. */
  prerendered?: boolean
}

/** Answers with a file of the client folder if there is one, and from the site otherwise. */
export function builtHandler(site: Site, serverDir: string, { origin, prerendered }: Options): NodeHandler {
  const record = readRecord(serverDir)
  if (!record) {
    throw new WalkerError(`${join(serverDir, recordFile)}: missing, or from another version. Run \`vite build\`.`)
  }
  const files = indexFiles(resolve(serverDir, record.clientDir), record, prerendered)
  const handle = toNodeHandler(site, { origin })

  return (req, res) => {
    const reads = req.method === 'GET' || req.method === 'HEAD'
    const path = reads ? stripBase(pathOf(req.url ?? '/'), record.base) : undefined
    // The path is only ever a key into the list, never joined to a folder, so no spelling of it can lead elsewhere.
    const file = path && files.get(path.includes('%') ? decode(path) : path)
    if (file) sendFile(req, res, file)
    else handle(req, res)
  }
}

export function readRecord(serverDir: string): BuildRecord | undefined {
  const file = join(serverDir, recordFile)
  const record: BuildRecord | undefined = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
  return record?.version === 1 ? record : undefined
}

function indexFiles(clientDir: string, record: BuildRecord, withPages = false): Map<string, ClientFile> {
  const pages = new Set(record.prerendered)
  const unhashed = new Set(record.unhashed)
  const files = new Map<string, ClientFile>()
  // The client folder may have gone to a CDN instead.
  for (const name of existsSync(clientDir) ? listFiles(clientDir) : []) {
    if (pages.has(name) && !withPages) continue
    const file = describeFile(join(clientDir, name), hashed.test(name) && !unhashed.has(name) && !pages.has(name))
    const path = `/${name.normalize()}`
    files.set(path, file)
    if (pages.has(name) && path.endsWith('/index.html')) files.set(path.replace(/index\.html$/, ''), file)
  }
  return files
}

function decode(path: string): string {
  try {
    // An encoded slash is part of a name, and no file's name holds one.
    return /%2f/i.test(path) ? '' : decodeURIComponent(path).normalize()
  } catch {
    return ''
  }
}
