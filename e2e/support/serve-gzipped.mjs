import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import { globSync } from 'tinyglobby'
import { serve } from '../../testing/serve.mjs'

/**
 * Serves a folder as a static host that compresses, and answers a route with `index.html`.
 * `sent` lists each response as `{ file, bytes }`.
 */
export async function serveGzipped(folder) {
  const files = new Set(globSync('**', { cwd: folder }))
  const compressed = new Map()
  const sent = []
  const server = await serve((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname.slice(1))
    const shell = path.includes('.') ? [] : ['index.html']
    const file = [path, `${path}index.html`, ...shell].find((one) => files.has(one))
    if (!file) return response.writeHead(404).end()
    if (!compressed.has(file)) compressed.set(file, gzipSync(readFileSync(join(folder, file))))
    sent.push({ file, bytes: compressed.get(file).length })
    response.writeHead(200, {
      'Content-Type': lookup(file) ?? 'application/octet-stream',
      'Content-Encoding': 'gzip',
      'Cache-Control': 'max-age=600',
    })
    response.end(compressed.get(file))
  })
  return { ...server, sent }
}

export const totalBytes = (responses) => responses.reduce((sum, { bytes }) => sum + bytes, 0)
