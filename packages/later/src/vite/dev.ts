// Output hooks do not run in dev, so here each page is rewritten as it is served.
import type { Plugin, ViteDevServer } from 'vite'
import { does } from '../code/source.ts'
import { isFile, locateFile, pathFrom } from '../files/locate.ts'
import { parsePage } from '../html/parse.ts'
import { writeScript } from '../html/write.ts'
import { inertMarkup } from '../loader/inert.ts'
import { findRouter } from '../plan/whole-page.ts'
import type { Bundler, Finder } from '../read/finder.ts'
import { type Host, type ReadPage, readPage, rewritePage } from '../rewrite/page.ts'
import { bundleTags, tagOptions } from '../server/bundle-tags.ts'
import { VIRTUAL_ID, virtualModule } from '../server/manifest.ts'
import type { BundleTags } from '../server/scripts.ts'
import type { Settings } from '../support/options.ts'
import { isExternal, splitUrl } from '../support/urls.ts'
import { DevFiles } from './dev-files.ts'
import { devSource, devUrl, moduleSource } from './dev-sources.ts'
import { notePage, expandEnv, projectOf, RESOLVED_VIRTUAL, warnerOf } from './project.ts'

const CLIENT = '@vite/client'

/** Firefox takes no import map once a module is on its way, and Vite puts its client first in the page. */
function withClientAfterImportMap({ page: { html, scripts: tags }, scripts }: ReadPage): string | undefined {
  const client = tags.find(({ kind, src }) => kind === 'module' && src?.endsWith(CLIENT))
  const adder = scripts.findLast(({ tag, source }) => tag.kind === 'classic' && does(source, 'addsImportMap'))?.tag
  if (!client || !adder || adder.inTemplate || adder.start < client.start) return undefined
  const [start, end, to] = [client.start, client.end, adder.end]
  return html.slice(0, start) + html.slice(end, to) + html.slice(start, end) + html.slice(to)
}

export function devPlugins(settings: Settings, finder: Finder): Plugin[] {
  let server: ViteDevServer
  const files = new DevFiles(finder.shipments)
  /** The place of the router in each page that has one. Pages are served before a router in them fetches others. */
  const routers = new Map<string, string | undefined>()

  const bundler = (): Bundler => ({
    project: projectOf(server.config),
    warn: warnerOf(server.config),
    expand: expandEnv(server.config),
    async resolve(specifier, importer) {
      const id = (await server.environments.client.pluginContainer.resolveId(specifier, importer))?.id
      if (id === undefined || isFile(id)) return id
      // The URL of a dependency changes whenever Vite bundles them anew, so it is imported and not linked.
      return finder.inlineModule(`import ${JSON.stringify(specifier)}`, importer)
    },
    addModule: (id) => id,
    watch: (path) => server.watcher.add(path),
  })

  /** Vite's client sets the globals of `define`, but its own tag runs only after parsing. Modules wait for ours. */
  function prelude(nonce?: string) {
    const name = 'vite client'
    const { attributes } = inertMarkup({ name, needs: [], kind: 'module' }, nonce)
    const markup = writeScript({ src: devUrl(server, CLIENT), async: true, 'vite-ignore': true, ...attributes })
    return { markup, needs: [name] }
  }

  async function allBundleTags(): Promise<Record<string, BundleTags>> {
    const dev = { ...prelude(), attributes: { 'vite-ignore': true } }
    const all = await Promise.all(
      settings.bundles.map(async (bundle) => {
        const location = await finder.forBundle(bundle, bundler())
        const source = (location && (await devSource(server, files, location))) ?? { link: { url: bundle.src } }
        return { bundle, source }
      }),
    )
    const options = { ...tagOptions(all, settings), dev }
    const entries = all.map(({ bundle, source }) => {
      const { name, needs, when } = bundle
      return [name, { needs, ...(when && { when }), css: [], tags: bundleTags(bundle, source, options) }]
    })
    return Object.fromEntries(entries)
  }

  const sourceOf =
    (file: string): Host['sourceOf'] =>
    async ({ src, code, kind, attributes }, note) => {
      if (note?.location) return (await devSource(server, files, note.location, attributes.get('charset'))) ?? {}
      if (src === undefined) return note || kind !== 'module' ? { code: [code] } : undefined
      if (isExternal(src)) return {}
      const { base } = server.config
      const url = new URL(src, `http://localhost${base}${file}`)
      const [path, query] = splitUrl(url.pathname.replace(base, '/') + url.search)
      if (path === `/${CLIENT}`) return undefined
      const found = locateFile(src, file, projectOf(server.config))
      if (found?.type === 'public') return { code: (await devSource(server, files, found))?.code ?? [] }
      return kind === 'module' ? moduleSource(server.environments.client, path + query) : {}
    }

  return [
    {
      name: 'unladen:later:dev',
      apply: 'serve',
      configureServer(started) {
        server = started
        finder.list(settings.files, bundler())
        server.middlewares.use(files.middleware(server))
      },
      load: {
        filter: { id: RESOLVED_VIRTUAL },
        handler: async () =>
          virtualModule({ bundles: await allBundleTags() }, { dev: true, nonce: server.config.html?.cspNonce }),
      },
      hotUpdate({ file, modules }) {
        if (this.environment.name !== 'client') return
        const isClassic = files.has(file)
        if (isClassic) this.environment.hot.send({ type: 'full-reload' })
        // The tags hold what was read from the bundles' code, and the time of their last update.
        if (!isClassic && modules.length === 0) return
        for (const { moduleGraph } of Object.values(server.environments)) {
          const tags = moduleGraph.getModuleById(`\0${VIRTUAL_ID}`)
          if (tags) moduleGraph.invalidateModule(tags)
        }
      },
      transformIndexHtml: {
        order: 'pre',
        handler(html, { filename }) {
          // A listed folder may have gained files.
          finder.list(settings.files, bundler())
          return notePage(html, filename, server.config, finder, bundler())
        },
      },
    },
    {
      name: 'unladen:later:dev-page',
      apply: 'serve',
      enforce: 'post',
      transformIndexHtml: {
        order: 'post',
        async handler(html, { filename }) {
          const file = pathFrom(server.config.root, filename)
          const nonce = server.config.html?.cspNonce
          const dev = prelude(nonce)
          // A plugin's inline module, such as React's preamble, runs after parsing and must precede the page's own.
          if (parsePage(html).scripts.some(({ kind, src }) => kind === 'module' && src === undefined)) {
            dev.needs.push('vite preamble')
          }
          const warn = warnerOf(server.config)
          const host = { file, settings, nonce, dev, warn, sourceOf: sourceOf(file), bundleTags: allBundleTags }
          let read = await readPage(html, host)
          const reordered = withClientAfterImportMap(read)
          if (reordered) read = await readPage(reordered, host)
          routers.set(file, findRouter(read.scripts))
          return (await rewritePage(read, [...routers.values()].find(Boolean))).html
        },
      },
    },
  ]
}
