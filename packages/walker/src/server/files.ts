import { createReadStream, readdirSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { extname, join } from 'node:path'
import { pipeline } from 'node:stream'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { lookup } from 'mrmime'
import { ignore } from '../support/awaitable.ts'
import { plainReply } from '../http/reply.ts'
import type { NodeRequest, NodeResponse } from './incoming.ts'
import { send } from './send.ts'

export interface ClientFile {
  readonly path: string
  readonly size: number
  readonly headers: Record<string, string>
  readonly compressible: boolean
  /** Made when first asked for. */
  gzipped?: Promise<Buffer>
}

const textual = /^text\/|json|xml|javascript|wasm/
const typesUnknownToMrmime: Record<string, string> = { '.ico': 'image/x-icon', '.eot': 'application/vnd.ms-fontobject' }

/** The files under `folder`, by their path within it. Links are not followed, and dot files are private. */
export function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') && entry.name !== '.well-known') return []
    if (entry.isDirectory()) return listFiles(folder, `${prefix}${entry.name}/`)
    return entry.isFile() ? [prefix + entry.name] : []
  })
}

export function describeFile(path: string, immutable: boolean): ClientFile {
  const { size, mtime } = statSync(path)
  const type = lookup(path) ?? typesUnknownToMrmime[extname(path).toLowerCase()] ?? 'application/octet-stream'
  const compressible = textual.test(type) && size > 1024 && size < 8 * 2 ** 20
  const headers = {
    // A sheet or script may declare another encoding, which a header would overrule.
    'content-type': /^text\/(?!css|javascript)/.test(type) ? `${type}; charset=utf-8` : type,
    'cache-control': immutable ? 'public, max-age=31536000, immutable' : 'no-cache',
    'last-modified': mtime.toUTCString(),
    etag: `W/"${size.toString(36)}-${mtime.getTime().toString(36)}"`,
    'accept-ranges': 'bytes',
    ...(compressible && { vary: 'Accept-Encoding' }),
  }
  return { path, size, headers, compressible }
}

/** Answers a GET or HEAD with a file: not modified, a range of it, gzipped, or whole. */
export function sendFile(req: NodeRequest, response: NodeResponse, file: ClientFile): void {
  const res = response as ServerResponse
  const { headers, size } = file
  const gone = () => (res.headersSent ? res.destroy() : send(req, res, plainReply(404)))
  if (isFresh(req, headers)) return void res.writeHead(304, headers).end()

  const range = rangeOf(req, file)
  if (range && range.start > range.end) return void res.writeHead(416, { 'content-range': `bytes */${size}` }).end()
  if (
    !range &&
    file.compressible &&
    /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/.test(String(req.headers['accept-encoding']))
  ) {
    file.gzipped ??= readFile(file.path).then((bytes) => promisify(gzip)(bytes, { level: 9 }))
    file.gzipped
      .then((bytes) => {
        res.writeHead(200, { ...headers, 'content-encoding': 'gzip', 'content-length': bytes.length })
        res.end(req.method === 'HEAD' ? undefined : bytes)
      })
      .catch(() => {
        file.gzipped = undefined
        gone()
      })
    return
  }

  const writeHead = () =>
    res.writeHead(range ? 206 : 200, {
      ...headers,
      'content-length': range ? range.end - range.start + 1 : size,
      ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
    })
  if (req.method === 'HEAD') return void writeHead().end()
  const stream = createReadStream(file.path, range)
  // `pipeline` closes the file when the client leaves, which `pipe` does not.
  stream.once('error', gone).once('open', () => pipeline(stream, writeHead(), ignore))
}

function isFresh({ headers: asked }: NodeRequest, headers: ClientFile['headers']): boolean {
  const tags = asked['if-none-match']
  if (tags) return tags === '*' || tags.includes(headers.etag!.slice(2))
  return asked['if-modified-since'] === headers['last-modified']
}

/** The one range that is asked for. Several, or one that makes no sense, are answered with the whole file. */
function rangeOf({ headers: asked }: NodeRequest, { size, headers }: ClientFile) {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(asked.range ?? '') ?? []
  if ((!from && !to) || (from && to && Number(from) > Number(to))) return undefined
  if (asked['if-range'] && asked['if-range'] !== headers['last-modified']) return undefined
  if (!from) return { start: Math.max(0, size - Number(to)), end: size - 1 }
  return { start: Number(from), end: Math.min(size - 1, to ? Number(to) : size) }
}
