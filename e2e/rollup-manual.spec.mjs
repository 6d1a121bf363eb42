// The Rollup config of the manual, as it is printed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { root } from '../scripts/run.mjs'
import { Project } from './walker/project.mjs'

const manual = readFileSync(join(root, 'docs/later-bundlers.md'), 'utf8')
const files = {
  'rollup.config.js': /^## Rollup$[^]*?^```js.*\n([^]*?)^```/m.exec(manual)[1],
  'src/index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="css/site.css">
    <h1>Title</h1><img src="images/mark.svg"><output></output><script type="module" src="main.js"></script>`,
  'src/css/site.css': 'h1 { color: rgb(1, 2, 3); background: url(../images/mark.svg) }',
  'src/images/mark.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  'src/main.js': "import { lookup } from 'mrmime'; document.querySelector('output').value = lookup('a.css')",
  'serve.js': `import express from 'express'
    const server = express().use(express.static('dist', { dotfiles: 'allow' }))
      .listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'))`,
}

test('a page has its stylesheet, its image and its script', async ({ page }) => {
  const project = new Project({ files })
  const failed = []
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()))
  try {
    const rollup = project.run([join(root, 'node_modules/rollup/dist/bin/rollup'), '--config'])
    expect(await rollup.exited, rollup.output).toBe(0)
    await page.goto((await project.listen(['serve.js'])).url)
    await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
    await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 8)
    await expect(page.locator('output')).toHaveText('text/css')
    expect(failed).toEqual([])
  } finally {
    await project.close()
  }
})
