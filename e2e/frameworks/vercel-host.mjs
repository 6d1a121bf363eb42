// Serves .vercel/output on loopback, with as much of Vercel's Build Output API as an Astro site needs: the headers of
// the routes that match, then a static file, then the function.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import sirv from 'sirv'

const read = (path) => JSON.parse(readFileSync(`.vercel/output/${path}`, 'utf8'))
const { routes } = read('config.json')
const { handler } = read('functions/_render.func/.vc-config.json')
const { default: app } = await import(pathToFileURL(`.vercel/output/functions/_render.func/${handler}`))
const sendFile = sirv('.vercel/output/static')

createServer((request, response) => {
  const url = new URL(request.url, `http://${request.headers.host}`)
  for (const { src, headers = {} } of routes) {
    if (src && new RegExp(`^(?:${src})$`).test(url.pathname)) response.setHeaders(new Headers(headers))
  }
  sendFile(request, response, async () => {
    const answer = await app.fetch(new Request(url, { headers: request.headers }))
    response.writeHead(answer.status, Object.fromEntries(answer.headers))
    Readable.from(answer.body ?? []).pipe(response)
  })
}).listen(process.env.PORT, '127.0.0.1')
