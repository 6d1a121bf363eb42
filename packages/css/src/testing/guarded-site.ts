import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { lookup } from 'mrmime'

/** Serves files on loopback until it is closed. `answer(path, response)` may take a request over, by returning true. */
export async function serveFiles(files, { headers = {}, answer = () => false } = {}) {
  const requests = []
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://host').pathname.slice(1)).replace(
      /(?<=^|\/)$/,
      'index.html',
    )
    requests.push(path)
    if (await answer(path, response)) return
    const type = `${lookup(path) ?? 'text/plain'}; charset=utf-8`
    response.writeHead(path in files ? 200 : 404, { 'content-type': type, ...headers }).end(files[path])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => void server.close().closeAllConnections(),
  }
}

/** Whether a request is for the original of a stylesheet that has no bundler's hash, or the full copy of a `<style>`. */
export const isFullSheet = (path) => path.endsWith('.css') && !path.includes('.unladen-')

/** The links that the guard adds after a miss. */
export const FULL_LINK = 'link[data-unladen]'

/** Text that gzip cannot shorten by much. */
export const noise = (bytes) => createHash('shake256', { outputLength: bytes }).update('noise').digest('hex')

/** A rule that no page uses, and that is large enough for pruning it to save more than the guard costs. */
export const UNUSED = `.never{order:99;--noise:"${noise(9000)}"}`
