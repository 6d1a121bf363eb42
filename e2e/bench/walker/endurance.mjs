// The built server under mixed load from clients of which some leave, and then a SIGTERM under that load.
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { ask, open } from '../../walker/http.mjs'
import { Project, viteConfig } from '../../walker/project.mjs'

const site = `
  import { setTimeout as sleep } from 'node:timers/promises'
  import { createSite, html } from 'unladen/walker'
  import { folder, serveFolders } from 'unladen/walker/node'
  let faults = 0
  const rows = () => Array.from({ length: 100 }, (_, index) => html\`<li id=\${index}>Row \${index}</li>\`)
  export default serveFolders(createSite({ root: folder('files'), secret: 'x'.repeat(32), onError: () => faults++ }))
    .use(({ cookies }, next) => (cookies.setSigned('seen', 'yes'), next()))
    .view({ name: 'data' }, () => ({ title: 'Emma' }))
    .view({ name: 'page' }, () => html\`<!doctype html>\${rows()}\`)
    .view({ name: 'stream' }, () => html\`<!doctype html>\${rows()}\${sleep(20).then(rows)}\`)
    .view({ name: 'form', method: 'POST' }, async ({ request }) => [...(await request.formData())].length)
    .view({ name: 'usage' }, async () => (gc(), await sleep(50), gc(), { faults, heap: process.memoryUsage().heapUsed }))
    .onClose(() => sleep(50).then(() => console.log('cleaned up')))`

const headers = { 'accept-encoding': 'gzip', 'content-type': 'application/x-www-form-urlencoded' }
const paths = ['/data', '/page', '/stream', '/film.mp4', '/form']

/** One kept connection, until the server refuses a new one. Any other failure is a request that was lost. */
async function stay(url, counts, turn) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  for (; ; turn++) {
    const path = paths[turn % paths.length]
    const method = path === '/form' ? 'POST' : 'GET'
    try {
      const outgoing = request(url, { path, method, headers, agent }).end(method === 'POST' ? 'a=1' : undefined)
      const [res] = await once(outgoing, 'response')
      await once(res.resume(), 'end')
      counts[res.statusCode === 200 ? 'answered' : 'failed']++
    } catch (error) {
      if (error.code === 'ECONNREFUSED') return agent.destroy()
      counts.lost++
    }
  }
}

/** Leaves in the middle of an upload, a streamed page or a file, and comes back. */
async function leave(url, counts, turn, isOver) {
  const upload = ['POST /form HTTP/1.1', `Content-Type: ${headers['content-type']}`, 'Content-Length: 100']
  for (; !isOver(); turn++) {
    const path = ['/form', '/stream', '/film.mp4'][turn % 3]
    const socket =
      path === '/form' ? open(url, upload, 'a=') : open(url, [`GET ${path} HTTP/1.1`, 'Accept-Encoding: gzip'])
    await new Promise((resolve) => {
      socket.once('data', resolve).once('close', resolve)
      if (path === '/form') setTimeout(resolve, 100)
    })
    socket.destroy()
    counts.left++
  }
}

export async function endure({ connections, seconds, samples }) {
  const config = viteConfig("walker({ entry: 'site.js' })")
  const project = new Project({
    files: { 'vite.config.js': config, 'site.js': site, 'files/film.mp4': Buffer.alloc(2 ** 18) },
  })
  try {
    await project.build()
    const server = await project.serve('built', { NODE_OPTIONS: '--expose-gc' })
    const counts = { answered: 0, failed: 0, lost: 0, left: 0 }
    let isOver = false
    const clients = Array.from({ length: connections }, (_, index) =>
      index % 10 === 0 ? leave(server.url, counts, index, () => isOver) : stay(server.url, counts, index),
    )
    const usages = []
    while (usages.length < samples) {
      await sleep((seconds * 1000) / samples)
      usages.push(JSON.parse((await ask(server.url, '/usage')).text))
    }

    const before = { ...counts, time: performance.now() }
    server.child.kill('SIGTERM')
    const code = await server.exited
    const took = performance.now() - before.time
    isOver = true
    await Promise.all(clients)
    const stop = { code, took, cleanedUp: server.output.includes('cleaned up') }
    for (const name of ['answered', 'failed', 'lost']) stop[name] = counts[name] - before[name]
    return { load: { ...before, faults: usages.at(-1).faults }, heaps: usages.map(({ heap }) => heap), stop }
  } finally {
    await project.close()
  }
}
