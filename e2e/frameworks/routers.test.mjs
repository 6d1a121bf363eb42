// With a client-side router, `observed` explores each page once, and does not follow the router through the site.
import { expect } from '@playwright/test'
import { serve } from '../../testing/serve.mjs'
import { test } from './example.mjs'
import { astro, swap, vitepress } from './hosts.mjs'

const NAMES = Array.from({ length: 5 }, (_, n) => `page-${n}`)
const linksAnd = (name, extension) =>
  `<nav>${NAMES.map((other) => `<a href="/${other}${extension}">${other}</a>`).join('')}</nav><button data-page="${name}">Press</button>`

/** Tells the test of each page's button that is pressed, and of the page that the browser had loaded. */
const probe = (origin) => `const loaded = location.pathname.match(/[\\w-]+/)
  addEventListener('click', ({ target }) => target.dataset.page && fetch('${origin}/' + target.dataset.page + '/from/' + loaded))`

const SITES = [
  {
    ...astro,
    files: (script) =>
      Object.fromEntries(
        NAMES.map((name) => [
          `src/pages/${name}.astro`,
          `---\nimport { ClientRouter } from 'astro:transitions'\n---
          <!doctype html><html><head><title>${name}</title><ClientRouter /><script is:inline>${script}</script></head>
          <body>${linksAnd(name, '/')}</body></html><style>button { color: teal }</style>`,
        ]),
      ),
  },
  {
    ...vitepress,
    changeConfig: (script) => swap('title:', `head: [['script', {}, ${JSON.stringify(script)}]], $&`),
    files: () => Object.fromEntries(NAMES.map((name) => [`${name}.md`, `# ${name}\n\n${linksAnd(name, '.html')}`])),
  },
]

for (const { name, config, with: withOptions, changeConfig, files, prerendered } of SITES) {
  test(`${name}: each page's controls are explored from that page alone`, async ({ copy }) => {
    const pressed = new Set()
    const { origin, close } = await serve((request, response) => {
      pressed.add(request.url)
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end()
    })
    const options = `evidence: 'observed', allowHosts: '${new URL(origin).host}'`
    const site = copy(
      name,
      files(probe(origin)),
      { [config]: withOptions(options) },
      changeConfig ? { [config]: changeConfig(probe(origin)) } : {},
    )
    const log = await site.run(prerendered.build).finally(close)
    expect(log).not.toContain('gestures ran out')
    expect([...pressed].sort()).toEqual(NAMES.map((page) => `/${page}/from/${page}`).sort())
  })
}
