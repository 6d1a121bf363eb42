// The two commands on one built folder, in either order.
import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from '@playwright/test'
import sirv from 'sirv'
import { cssCommand, laterCommand } from '../testing/command.mjs'
import { SITES } from './support/later-sites.mjs'
import { serve } from '../testing/serve.mjs'

const { copy } = SITES["Owl Carousel's documentation"]
const PAGE = 'demos/basic.html'
const COMMANDS = {
  later: (folder) => [laterCommand, folder],
  css: (folder) => [cssCommand, 'prune', folder, '--no-cache'],
}

for (const order of [
  ['later', 'css'],
  ['css', 'later'],
]) {
  test(`${order.join(', then ')}: the carousel works`, async ({ page }, info) => {
    const folder = copy(info.outputPath('site'))
    for (const name of order) await promisify(execFile)(process.execPath, COMMANDS[name](folder))
    expect(readFileSync(join(folder, PAGE), 'utf8')).toMatch(/<script[^>]* defer [^>]*jquery/)

    let release
    const released = new Promise((resolve) => (release = resolve))
    const files = sirv(folder, { dev: true })
    const { origin, close } = await serve(async (request, response) => {
      if (request.url.includes('jquery')) await released
      files(request, response)
    })
    const errors = []
    page.on('pageerror', ({ message }) => errors.push(message))
    try {
      await page.goto(`${origin}/${PAGE}`, { waitUntil: 'commit' })
      await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0)
      release()
      await page.locator('.owl-dot').nth(1).click()
      await expect(page.locator('.owl-dot').nth(1)).toHaveClass(/active/)
      await expect(page.locator('.owl-item').first()).toHaveCSS('float', 'left')
      expect(errors).toEqual([])
    } finally {
      close()
    }
  })
}
