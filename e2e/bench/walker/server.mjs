// One contender, in a process of its own. Each looks the book up and serialises it for every request.
import { createServer } from 'node:http'
import { makeLibrary, makeSite } from './library.mjs'

const library = makeLibrary()
const find = (author, book) => library.authors[author]?.books[book]

// The three middlewares: one numbers the request, one reads a cookie into the state, and one sets a header.
let count = 0

async function hono(withMiddleware) {
  const [{ Hono }, { getCookie }] = await Promise.all([import('hono'), import('hono/cookie')])
  const app = new Hono()
  if (withMiddleware) {
    app.use(async (c, next) => {
      c.set('id', ++count)
      await next()
      c.res.headers.set('x-request-id', String(c.get('id')))
    })
    app.use(async (c, next) => {
      c.set('user', getCookie(c, 'user'))
      await next()
    })
    app.use(async (c, next) => {
      await next()
      c.res.headers.set('x-frame-options', 'DENY')
    })
  }
  app.get('/:author/:book/index.json', (c) => c.json(find(c.req.param('author'), c.req.param('book'))))
  return (await import('@hono/node-server')).getRequestListener(app.fetch)
}

async function walker(withMiddleware) {
  const site = makeSite(library)
  if (withMiddleware) {
    site.use(async ({ state }, next) => {
      state.id = ++count
      const response = await next()
      response.headers.set('x-request-id', String(state.id))
      return response
    })
    site.use(async ({ state, cookies }, next) => {
      state.user = cookies.get('user')
      return await next()
    })
    site.use(async (_, next) => {
      const response = await next()
      response.headers.set('x-frame-options', 'DENY')
      return response
    })
  }
  return (await import('unladen/walker/node')).toNodeHandler(site)
}

const listeners = {
  'node:http': () => (req, res) => {
    const [, author, book] = req.url.split('/')
    const body = JSON.stringify(find(author, book))
    res.writeHead(200, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) }).end(body)
  },
  Hono: () => hono(false),
  'Hono, 3 middlewares': () => hono(true),
  async Express() {
    const { default: express } = await import('express')
    return express().get('/:author/:book/index.json', ({ params }, res) => res.json(find(params.author, params.book)))
  },
  walker: () => walker(false),
  async 'walker, with a Request'() {
    // A root function is given the Request, so that one has to be made.
    return (await import('unladen/walker/node')).toNodeHandler(makeSite(() => library))
  },
  'walker, 3 middlewares': () => walker(true),
  "walker's fetch on Hono's adapter": async () =>
    (await import('@hono/node-server')).getRequestListener(makeSite(library).fetch),
}

const server = createServer(await listeners[process.argv[2]]())
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send({ microseconds: user + system })
})
