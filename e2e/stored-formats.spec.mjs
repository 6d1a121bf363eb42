// What users have stored opens whole in every later release. The files in stored/0.1.0 were written by that release,
// from the site beside them, and must never be written anew.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'
import postcss from 'postcss'
import pruneCss from 'unladen/css/postcss'
import later from 'unladen/later/vite'
import { viteBuild } from './support/build.mjs'
import { cssCommand } from '../testing/command.mjs'

const stored = (path) => fileURLToPath(new URL(`stored/0.1.0/${path}`, import.meta.url))
const ordersIn = (css) => [...css.matchAll(/order: (\d)/g)].map(([, order]) => Number(order))

test('an annotated sheet is pruned by its verdicts and labels', async () => {
  const from = stored('annotated.css')
  const without = async (...remove) => (await postcss([pruneCss({ remove })]).process(readFileSync(from), { from })).css
  const safe = await without('unused')
  expect(safe).toMatch(/^:root { --read: 1 ?}\n\.btn, \.btn\.bought {/)
  expect(ordersIn(safe)).toEqual([2, 3, 4, 6, 8])
  expect(ordersIn(await without('unused', 'admin'))).toEqual([2, 3, 6, 8])
  expect(ordersIn(await without('unused', 'possible'))).not.toContain(3)
})

test('a usage file keeps the state that its test reached', () => {
  const out = test.info().outputPath('site')
  const flags = [
    '--evidence',
    'observed',
    '--usage',
    stored('usage.json'),
    '--out',
    out,
    '--no-guard',
    '--no-cache',
    '--json',
  ]
  const { warnings, sheets } = JSON.parse(
    execFileSync(process.execPath, [cssCommand, 'prune', stored('site'), ...flags]),
  )
  expect(warnings).toEqual([])
  expect(ordersIn(readFileSync(join(out, sheets[0].file), 'utf8'))).toEqual([2, 4, 6, 8])
})

test('a server build takes its loader and tags from a later.json', async () => {
  const root = test.info().outputPath('server')
  mkdirSync(root)
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(root, 'server.js'), "export { scripts } from 'virtual:unladen/later'")
  const plugins = [later({ manifest: stored('later.json') })]
  await viteBuild(join(root, 'dist'), { root, plugins, build: { ssr: 'server.js' } })

  const { scripts } = await import(pathToFileURL(join(root, 'dist/server.js')))
  const { loader, bundles } = JSON.parse(readFileSync(stored('later.json'), 'utf8'))
  const html = scripts('menu', 'chart')
  for (const part of [loader, bundles.lib.tags, bundles.menu.tags, bundles.chart.tags]) expect(html).toContain(part)
})
