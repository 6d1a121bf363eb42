// walker beside bare node:http, Hono and Express on loopback; how its time scales; and a minute of hard use.
import { deepStrictEqual } from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { toNodeHandler } from 'unladen/walker/node'
import { median } from './support/figures.mjs'
import { endure } from './walker/endurance.mjs'
import { makeLibrary, makeSite, path } from './walker/library.mjs'
import { load } from './walker/load.mjs'

const rounds = Number(process.env.ROUNDS ?? 25)

function table(heads, rows) {
  for (const cells of [heads, heads.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`)
  console.log()
}

async function start(name) {
  const child = fork(new URL('walker/server.mjs', import.meta.url), [name], {
    env: { NODE_ENV: 'production' },
  })
  const [port] = await once(child, 'message')
  deepStrictEqual(await (await fetch(`http://127.0.0.1:${port}${path}`)).json(), { title: 'book', year: 1815 })
  const usage = async () => child.send('usage') && (await once(child, 'message'))[0]
  return { name, port, usage, stop: () => child.disconnect(), rates: [], costs: [] }
}

async function throughput() {
  const names = [
    'node:http',
    'Hono',
    'walker',
    "walker's fetch on Hono's adapter",
    'walker, with a Request',
    'Express',
    'Hono, 3 middlewares',
    'walker, 3 middlewares',
  ]
  const servers = await Promise.all(names.map((name) => start(name)))
  // The contenders take turns, so that a busy moment of the machine falls on all of them. Round 0 warms them up.
  for (let round = 0; round <= rounds; round++) {
    for (const server of servers) {
      const before = await server.usage()
      const { answered, perSecond } = await load(server.port, path, { seconds: round === 0 ? 2 : 0.25 })
      if (round === 0) continue
      server.rates.push(perSecond)
      server.costs.push(((await server.usage()).microseconds - before.microseconds) / answered)
    }
  }
  const ratio = (server, peer) => median(server.rates.map((rate, round) => rate / peer.rates[round])).toFixed(2)
  table(
    ['Server', 'Requests a second', '× node:http', '× Hono, like for like', 'CPU a request'],
    servers.map((server) => [
      server.name,
      Math.round(median(server.rates)).toLocaleString('en'),
      ratio(server, servers[0]),
      ratio(server, servers[server.name.includes('middlewares') ? 6 : 1]),
      `${median(server.costs).toFixed(1)} µs`,
    ]),
  )
  for (const server of servers) server.stop()
}

/** Times the handler with no socket, which would cost far more than the differences that are looked for. */
function scaling() {
  const nested = (depth) => (depth === 0 ? { title: 'book', year: 1815 } : { inner: nested(depth - 1) })
  const cases = [
    ['100 books, 10 other views', makeSite(), path],
    ['1,000,000 books', makeSite(makeLibrary(1000)), path],
    ['1,000 other views', makeSite(makeLibrary(), 1000), path],
    ...[1, 30, 60, 120].map((depth) => [
      `Depth ${depth}`,
      makeSite(nested(depth)),
      `${'/in'.repeat(depth)}/index.json`,
    ]),
  ].map(([name, site, url]) => ({
    name,
    handle: toNodeHandler(site),
    req: { method: 'GET', url, headers: {}, socket: { remoteAddress: '127.0.0.1' } },
    times: [],
  }))

  const batch = 5000
  for (let round = 0; round < 15; round++) {
    for (const { handle, req, times } of cases) {
      let served = 0
      const res = { writeHead: (status) => ((served += Number(status === 200)), res), end() {} }
      const begin = process.cpuUsage()
      for (let count = 0; count < batch; count++) handle(req, res)
      const { user, system } = process.cpuUsage(begin)
      times.push((user + system) / batch)
      deepStrictEqual(served, batch)
    }
  }
  table(
    ['Site', 'CPU a request, without the socket'],
    cases.map(({ name, times }) => [name, `${median(times).toFixed(2)} µs`]),
  )
}

async function endurance() {
  const { load: counts, heaps, stop } = await endure({ connections: 200, seconds: 60, samples: 6 })
  const number = (value) => value.toLocaleString('en')
  table(
    ['Answered', 'Left in mid-request', 'Not 200', 'Faults logged', 'Lost'],
    [[counts.answered, counts.left, counts.failed, counts.faults, counts.lost].map(number)],
  )
  table(
    ['After', ...heaps.map((_, index) => `${(index + 1) * 10} s`)],
    [['Heap after collection', ...heaps.map((heap) => `${(heap / 2 ** 20).toFixed(1)} MiB`)]],
  )
  table(
    ['Answered after SIGTERM', 'Not 200', 'Lost', 'Clean-up awaited', 'Exit code', 'Exit after'],
    [[stop.answered, stop.failed, stop.lost, stop.cleanedUp ? 'yes' : 'no', stop.code, `${Math.round(stop.took)} ms`]],
  )
  deepStrictEqual([counts.failed, counts.faults, counts.lost, stop.failed, stop.lost, stop.code], [0, 0, 0, 0, 0, 0])
}

// `node e2e/bench/walker.bench.mjs scaling` runs one part.
const parts = { throughput, scaling, endurance }
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]()
