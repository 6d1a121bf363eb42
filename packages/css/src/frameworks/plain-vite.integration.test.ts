import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { project, VITES } from '../testing/builds.ts'
import { page, PLAIN, readFolder } from '../testing/site.ts'
import pruneCss from '../vite.ts'

const FILES = {
  'index.html': page('<p class="a"></p><!--app-->'),
  'style.css': '.a{order:1}.rendered{order:2}.gone{order:3}',
  'server.js': 'export const render = () => `<p class="rendered">`',
}

const inOrder =
  (...names) =>
  async (builder) => {
    for (const name of names) await builder.build(builder.environments[name])
  }

describe.each(VITES)("Vite %s with a server's environment", (_version, vite) => {
  async function build({ builder = {}, plugins = [], options = {} }) {
    const root = project(FILES)
    const lines = []
    const note = (line) => void lines.push(line)
    const app = await vite.createBuilder({
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...vite.createLogger('silent'), info: note, warn: note },
      plugins: [pruneCss({ cache: false, browser: false, ...PLAIN, ...options }), ...plugins],
      builder,
      environments: { ssr: { build: { ssr: 'server.js', outDir: 'dist/server' } } },
    })
    await app.buildApp()
    const files = readFolder(join(root, 'dist'))
    const css = files[/href="\/(.*?\.css)/.exec(files['index.html'])[1]]
    return { classes: css.match(/\.\w+/g), log: lines.join('\n') }
  }

  test.each([
    ['as Vite orders them', {}],
    ["in the user's order", { builder: { buildApp: inOrder('client', 'ssr') } }],
    ['by a plugin, the server first', { plugins: [{ name: 'runner', buildApp: inOrder('ssr', 'client') }] }],
  ])('its code is evidence if they are built %s', async (_name, config) => {
    expect((await build(config)).classes).toEqual(['.a', '.rendered'])
  })

  test('if a plugin builds it after the client, the CSS is left alone until its sources are listed', async () => {
    const plugins = [{ name: 'runner', buildApp: inOrder('client', 'ssr') }]
    const { classes, log } = await build({ plugins })
    expect(classes).toEqual(['.a', '.rendered', '.gone'])
    expect(log).toMatch(/`ssr` is built after the client.*`content`/)
    expect((await build({ plugins, options: { content: 'server.js' } })).classes).toEqual(['.a', '.rendered'])
  })
})
