// In an old browser a page does what it did as written. One that is too old for our code gets it that way.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { json } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '#shared/testing/folders'
import { launchBrowser } from '../../../testing/browser.mjs'
import { suiteCommand } from '../../../testing/command.mjs'
import { firefox, phantom } from '../../../testing/engines/old-browsers.mjs'
import { serve } from '../../../testing/serve.mjs'
import { FILES, POLICIES, UNKNOWN_CLASS } from './testing/old-browser-site.ts'

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

let cwd, chromium
beforeAll(async () => {
  cwd = mkdtempSync(join(tmpdir(), 'unladen-old-site-'))
  writeFiles(join(cwd, 'written'), FILES)
  execFileSync(process.execPath, [suiteCommand, 'written', '--out', 'edited', '--no-cache'], { cwd })
  chromium = await launchBrowser()
})
afterAll(async () => {
  await chromium?.close()
  rmSync(cwd, { recursive: true, force: true })
})

/** Opens a page at its last heading, and gives what it reports, and the files that it has asked for. */
async function visit(folder, page, open, change = (html) => html) {
  const requests = []
  let onReport
  const reported = new Promise((resolve) => (onReport = resolve))
  const { origin, close } = await serve(async (request, response) => {
    const path = request.url.slice(1)
    requests.push(path)
    if (path === 'report') onReport(await json(request))
    const type = TYPES[extname(path)]
    if (!type) return response.end(UNKNOWN_CLASS)
    const text = readFileSync(join(cwd, folder, path), 'latin1')
    response.writeHead(200, {
      'content-type': type,
      ...(POLICIES[path] && { 'content-security-policy': POLICIES[path] }),
    })
    response.end(path === page ? change(text) : text, 'latin1')
  })
  onTestFinished(close)
  const tab = await open(`${origin}/${page}#end`)
  onTestFinished(() => tab.close())
  return { found: await reported, requests }
}

async function openInChromium(url, script = '') {
  const tab = await chromium.newPage()
  await tab.addInitScript(script)
  await tab.goto(url, { waitUntil: 'commit' })
  return tab
}

const OLD_BROWSERS = {
  PhantomJS: phantom,
  'Firefox 68': firefox(68),
  // Such a browser can parse our scripts, and must still run none of them.
  'Chromium, as if it were version 60': {
    open: (url) => openInChromium(url, 'delete Element.prototype.getAttributeNames'),
    change: (html) => html.replace(' nomodule', ''),
  },
}

describe.for(Object.keys(OLD_BROWSERS))('%s', (name) => {
  const { open, change, absence: reason } = OLD_BROWSERS[name]
  test.for(Object.keys(POLICIES))('%s', async (page, { skip }) => {
    skip(Boolean(reason), reason)
    expect(readFileSync(join(cwd, 'edited', page), 'latin1')).toMatch(/site\.unladen-[^]*data-later-deferred/)
    const { found } = await visit('written', page, open)
    expect(found).toMatchObject({ text: 'Brontë', padding: '16px', isAtEnd: true })
    expect((await visit('edited', page, open, change)).found).toEqual(found)
  })
})

test('in Firefox 128, a consent tool still blocks a file that is deferred', async ({ skip }) => {
  const { open, absence } = firefox(128)
  skip(Boolean(absence), absence)
  expect(readFileSync(join(cwd, 'edited/consent.html'), 'utf8')).toMatch(/<script defer[^>]* src="tracker.js"/)
  const { found } = await visit('written', 'consent.html', open)
  expect(found.logged).not.toContain('tracker')
  expect((await visit('edited', 'consent.html', open)).found).toEqual(found)
})

test('a page with none of our attributes has no `import()`, which some browsers with modules cannot parse', () => {
  const html = readFileSync(join(cwd, 'edited/async.html'), 'utf8')
  expect(html).toContain('later:error')
  expect(html).not.toMatch(/\bimport\(/)
})

test('a current browser does not fetch the file for old ones', async () => {
  const [, file] = /nomodule src="(.*?)"/.exec(readFileSync(join(cwd, 'edited/plain.html'), 'utf8'))
  const { found, requests } = await visit('edited', 'plain.html', openInChromium)
  expect(found).toEqual((await visit('written', 'plain.html', openInChromium)).found)
  expect(requests).not.toContain(file)
})
