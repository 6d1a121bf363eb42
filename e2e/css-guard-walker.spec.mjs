// The guard in the pages that walker's built server renders.
import { expect, test } from '@playwright/test'
import { Project } from './walker/project.mjs'

const files = {
  'vite.config.js': `import pruneCss from 'unladen/css/vite'
    import walker from 'unladen/walker/vite'
    export default { base: '/app/', plugins: [pruneCss({ guard: true }), walker({ entry: 'site.js' })] }`,
  'site.css': '.shelf { order: 1 } .overdue { order: 2 }',
  'site.js': `import { createSite, html } from 'unladen/walker'
    import './site.css'
    export default createSite({ root: {} })
      .view({}, () => html\`<!doctype html><meta charset="utf-8"><p class="shelf \${process.env.LOOK ?? ''}">Emma</p>\`)
      .view({ name: 'data.json' }, () => ({ title: 'Emma' }))`,
}

test('a class that only the running server knows is styled', async ({ page }) => {
  const project = new Project({ files })
  try {
    await project.build()
    const { url } = await project.serve('built', { LOOK: 'overdue' })
    const get = async (path) => (await fetch(new URL(path, url))).text()
    expect(await get(/href="(.+?\.css)"/.exec(await get('/app/'))[1])).not.toContain('overdue')
    expect(await get('/app/data.json')).toBe('{"title":"Emma"}')
    await page.goto(new URL('/app/', url).href)
    await expect(page.getByText('Emma')).toHaveCSS('order', '2')
  } finally {
    await project.close()
  }
})
