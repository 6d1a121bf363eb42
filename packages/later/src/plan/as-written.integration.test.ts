// What a page could count on while its scripts blocked still holds, after the command and after a Vite build.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { inEveryEngine, THOROUGH } from '../testing/engines.ts'
import CASES from '../testing/pages/as-written.ts'
import { createProject, vites } from '../testing/project.ts'
import { hold, slow, startBuilt, startEdited } from '../testing/site.ts'

/** While a script is on its way, WebKit at times renders no frame of a page with under 200 characters of text. */
const TEXT = 'text '.repeat(60)

const filesOf = ([name, { head = '', body, files, held }]) => [
  [
    `${name}/index.html`,
    `<!doctype html><html><head><meta charset="utf-8">${head}</head><body>${held ? TEXT : ''}${body}</body></html>`,
  ],
  ...Object.entries(files).map(([file, content]) => [`${name}/${file}`, content]),
]

const sites = {}
beforeAll(async () => {
  const root = createProject(Object.fromEntries(Object.entries(CASES).flatMap(filesOf)))
  sites.command = await startEdited(root)
  sites.build = await startBuilt(vites['Vite 8'], root)
})
afterAll(() => Promise.all(Object.values(sites).map((site) => site.close())))

const PAINTED = `document.body?.lastChild && requestAnimationFrame(() => (window.hasPainted = true)) && window.hasPainted`
const LOADED = `performance.getEntriesByType('navigation')[0].loadEventEnd > 0`
const notFound = (response) => response.writeHead(404).end()

inEveryEngine((visit, engine) => {
  test.for(Object.keys(CASES))('%s', async (name) => {
    const { held, early, lost, policy, hash = '', after, blocks, read, right } = CASES[name]
    for (const mode of THOROUGH || engine === 'Chromium' ? ['command', 'build'] : ['command']) {
      const html = sites[mode].read(`${name}/index.html`)
      const fileOf = (file) => (file === 'fallback' ? /unladen-later-[\w-]+\.js/.exec(html)[0] : file)
      const gate = hold()
      const rules = { [fileOf(CASES[name].slow)]: slow, [fileOf(held)]: gate, [fileOf(lost)]: notFound }
      const headers = policy && { 'Content-Security-Policy': policy }
      const { waitFor, evaluate } = await visit(sites[mode], `/${name}/index.html${hash}`, { rules, headers })
      if (held) await waitFor(PAINTED)
      if (early) await evaluate(`(async () => { ${early} })()`)
      gate.release()
      await waitFor(LOADED)
      if (after) await evaluate(after)
      if (blocks) expect(html).not.toContain('data-later-deferred')
      await expect.poll(() => evaluate(read), { timeout: 10_000, interval: 10, message: mode }).toEqual(right)
    }
  })
})
