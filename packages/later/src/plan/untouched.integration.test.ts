// An untouched page logs what it logs as written, in dev, once built and after the command, whichever file is the slow one.
import { basename, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { inEveryEngine, THOROUGH } from '../testing/engines.ts'
import causes from '../testing/pages/causes.ts'
import fetching from '../testing/pages/fetching.ts'
import noticing from '../testing/pages/noticing.ts'
import timing from '../testing/pages/timing.ts'
import visitors from '../testing/pages/visitors.ts'
import documentWrite from '../testing/pages/document-write.ts'
import { createProject, page, vites } from '../testing/project.ts'
import { serve, serveFolder, slow, startBuilt, startDev, startEdited } from '../testing/site.ts'

// In a case, `say` logs its arguments. `before` runs ahead of the page and `after` once it has settled. {{X}} is a
// second origin. `stays` is the reason that the build must give; `unblocks` says that it must find none,
// and `frees` names a file that must stop blocking all the same. With `waits`, some script waits for `after`.
const CASES = { ...fetching, ...documentWrite, ...noticing, ...timing, ...visitors, ...causes }

function asWritten(root) {
  const [own, shared] = [serveFolder(root), serveFolder(join(root, 'public'))]
  return (request, response, next) => own(request, response, () => shared(request, response, next))
}

let remote
let remoteFiles
beforeAll(async () => {
  remote = await serve(() => (request, response, next) => remoteFiles(request, response, next))
})
const projects = new Map()
const sites = new Map()
afterAll(() => Promise.all([remote, ...sites.values()].map((site) => site.close())))

async function siteOf(name, mode) {
  const { head = '', body, before = '', files } = CASES[name]
  const say = `<script>function say() { log([].join.call(arguments)) }\n${before}</script>`
  const html = page(body, say + head).replaceAll('{{X}}', remote.origin)
  if (!projects.has(name)) projects.set(name, createProject({ ...files, 'index.html': html }))
  const root = projects.get(name)
  const start = {
    written: () => serve(() => asWritten(root)),
    dev: () => startDev(vites['Vite 8'], root, { watch: false }),
    build: () => startBuilt(vites['Vite 8'], root),
    command: () => startEdited(root),
    'Vite 7': () => startBuilt(vites['Vite 7'], root, { build: { outDir: 'dist/7' } }),
  }
  const key = `${name} ${mode}`
  if (!sites.has(key)) sites.set(key, await start[mode]())
  remoteFiles = asWritten(root)
  return sites.get(key)
}

inEveryEngine((visit, engine) => {
  test.for(Object.keys(CASES))('%s', async (name) => {
    const { files, after, right, stays, unblocks, frees, waits, oracle = true } = CASES[name]
    const names = Object.keys(files).map((file) => basename(file))
    const modes = THOROUGH
      ? [...(oracle ? ['written'] : []), 'dev', 'build', 'command', 'Vite 7']
      : engine === 'Chromium' || name in visitors
        ? ['dev', 'build', 'command']
        : ['build']
    for (const mode of modes) {
      const site = await siteOf(name, mode)
      // The first file is the one whose delay lets the parser run ahead.
      for (const slowOne of THOROUGH ? names : names.slice(0, 1)) {
        const rules = { [slowOne]: slow }
        remote.expectVisit({ rules })
        const { settled, waitFor, evaluate, logged } = await visit(site, '/index.html', { rules })
        await (waits ? waitFor(`window.logged && document.readyState === 'complete'`) : settled())
        if (after) await evaluate(after)
        const options = { timeout: 10_000, interval: 10, message: `${mode}, with ${slowOne} slow` }
        await expect.poll(async () => (await logged()).join('|'), options).toBe(right)
      }
      if (mode === 'written') continue
      if (stays) expect(site.messages.warn.join('\n')).toContain(stays)
      if (frees && mode === 'command') expect(site.read('index.html')).toMatch(new RegExp(` defer [^>]*src="${frees}"`))
      if (unblocks) expect(site.messages.warn).toEqual([])
    }
  })
})
