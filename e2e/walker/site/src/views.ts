import { html, respond } from 'unladen/walker'
import mark from './mark.svg?no-inline'
import './server.css'
import { site } from './tree.ts'

const page = (body: unknown) => html`<!doctype html><title>Site</title><link rel="icon" href="${mark}" />${body}`

site.view({}, ({ context, root, url }) =>
  page(
    html`<h1>${context.title}!</h1>
      <a href="${url(root, 'austen', 'book')}">Emma</a><img src="${mark}" /><output></output>`,
  ),
)
site.view({ name: 'index.json' }, ({ context }) => ({ title: context.title }))
site.view({ name: 'lazy' }, async () => page((await import('./lazy.ts')).lazy))

site.view({ name: 'echo', method: 'POST' }, async ({ request }) => {
  const headers = new Headers()
  headers.append('set-cookie', 'a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT')
  headers.append('set-cookie', 'b=2')
  return respond({ url: request.url, text: await request.text() }, { status: 201, headers })
})

site.view({ name: 'broken', prerender: false }, () => {
  throw new Error('a private detail')
})

// The test decides when a stream goes on, and asks which have stopped.
const streams = { release: () => {}, stopped: [] as string[] }
site.view({ name: 'release', method: 'POST' }, () => [streams.release()])
site.view({ name: 'stopped', prerender: false }, () => streams.stopped)
site.view({ name: 'stream', prerender: false }, () => {
  const rest = new Promise((resolve) => (streams.release = () => resolve('the rest')))
  return page(
    html`<p>${'long enough to be gzipped '.repeat(100)}the start</p>
      ${rest}`,
  )
})
site.view({ name: 'endless', prerender: false }, ({ subpath }) =>
  page(
    html`<p>the start</p>
      ${new ReadableStream({ cancel: () => void streams.stopped.push(subpath[0]!) })}`,
  ),
)
