// One contender, in a process of its own. Each looks the book up and serialises it for every request.
import { createServer } from 'node:http'
import { makeLibrary, makeSite } from './library.mjs'

const library = makeLibrary()
const find = (author, book) => library.authors[author]?.books[book]

const listeners = {
  'node:http': () => (req, res) => {
    const [, author, book] = req.url.split('/')
    const body = JSON.stringify(find(author, book))
    res.writeHead(200, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) }).end(body)
  },
  async Hono() {
    const [{ Hono }, { getRequestListener }] = await Promise.all([import('hono'), import('@hono/node-server')])
    const app = new Hono().get('/:author/:book/index.json', (c) =>
      c.json(find(c.req.param('author'), c.req.param('book'))),
    )
    return getRequestListener(app.fetch)
  },
  async Express() {
    const { default: express } = await import('express')
    return express().get('/:author/:book/index.json', ({ params }, res) => res.json(find(params.author, params.book)))
  },
  walker: async () => (await import('unladen/walker/node')).toNodeHandler(makeSite(library)),
  "walker's fetch on Hono's adapter": async () =>
    (await import('@hono/node-server')).getRequestListener(makeSite(library).fetch),
}

const server = createServer(await listeners[process.argv[2]]())
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  globalThis.gc?.()
  process.send({ microseconds: user + system, heap: process.memoryUsage().heapUsed })
})
