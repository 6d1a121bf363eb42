import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import type { Plugin } from 'vite'
import { replacer } from '../edits/replace.ts'
import { timed } from '../support/debug.ts'
import { prefixed } from '../support/error.ts'
import type { Options, Settings } from '../support/options.ts'
import { BuildNotes, notingPlugins } from '../bundler/notes.ts'
import { OwnModules } from '../bundler/own-modules.ts'
import type { Route } from '../server/renderer.ts'
import { colonRoute, joinPaths } from '../server/routes.ts'
import { pruneBuild } from './build.ts'
import { editsResponses, openerIn } from './framework.ts'
import { buildForNode, listsPublicFiles, type Nitro } from './nitro.ts'
import { NitroOptimizer } from './nitro-optimizer.ts'
import { underRouteRules } from './nitro-headers.ts'
import { expectPruning } from './versions.ts'

interface NuxtPage {
  path: string
  redirect?: unknown
  children?: NuxtPage[]
}

/** The parts of Nuxt's types that we use. It is not among our dependencies. */
export interface Nuxt {
  options: {
    unladenCss?: Options
    dev: boolean
    _prepare?: boolean
    builder?: unknown
    logLevel?: string
    rootDir: string
    buildDir: string
    app: { baseURL: string }
    features: { inlineStyles: unknown }
  }
  hook(name: 'vite:extend', listener: (context: { config: { plugins?: Plugin[] } }) => void): void
  hook(name: 'pages:resolved', listener: (pages: NuxtPage[]) => void): void
  hook(
    name: 'nitro:init' | 'nitro:build:before' | 'nitro:build:public-assets',
    listener: (nitro: Nitro) => unknown,
  ): void
}

/** Nitro has prerendered and copied the public files by `public-assets`, and has yet to measure them for its server. */
export function setUpNuxt(nuxt: Nuxt, settings: Settings): void {
  const { options } = nuxt
  if (options.dev || options._prepare) return
  if (/webpack|rspack/.test(String(options.builder))) {
    const remedy = 'Take `builder` out, or run `unladen-css prune` on the output of `nuxt generate`.'
    return console.warn(prefixed(`The module works with Vite only, so the CSS is left alone. ${remedy}`))
  }
  // What the server inlines is not pruned, as the guard could not replace it. But a page with links paints later.
  if (settings.isGuardAsked && settings.mode === 'prune') options.features.inlineStyles = false

  const notes = new BuildNotes(settings, options.rootDir)
  expectPruning('Nuxt', options.rootDir, notes)
  // Not Nitro's logger, which Nuxt 4 sets to warnings only.
  const showsProgress = options.logLevel !== 'silent'
  const printer = { info: (text: string) => void (showsProgress && console.log(text)), warn: console.warn }
  const own = new OwnModules(options.buildDir)
  let pages: NuxtPage[] = [{ path: '/' }]
  let optimizer: NitroOptimizer | undefined
  let rename = (code: string): string => code

  nuxt.hook('vite:extend', ({ config }) => void (config.plugins ??= []).push(...notingPlugins(() => notes), own.plugin))
  nuxt.hook('pages:resolved', (resolved) => void (pages = resolved))
  nuxt.hook('nitro:init', (nitro) => {
    // Some names reach the server from Nuxt's memory, not from a file.
    // Our module and the list of public files are left alone, as they name the original stylesheets too.
    const transform = (code: string, id: string) =>
      optimizer?.isModule(id) || listsPublicFiles(id) ? undefined : { code: rename(code), map: null }
    const names = { name: 'unladen:css:names', transform }
    nitro.hooks.hook('rollup:before', (_nitro, { plugins }) => void plugins.push(names))
  })
  nuxt.hook(
    'nitro:build:before',
    (nitro) => void (optimizer = editsResponses(settings) ? new NitroOptimizer(nitro, options.buildDir) : undefined),
  )

  nuxt.hook('nitro:build:public-assets', async (nitro) => {
    const serverDir = nitro.options.static
      ? undefined
      : await timed('building the server for Node', () => buildForNode(nitro, options.buildDir, own.plugin))
    const allowed = underRouteRules(nitro.options.routeRules, settings)
    const { changes } = await pruneBuild(
      {
        folders: [nitro.options.output.publicDir],
        base: options.app.baseURL,
        whyNoGuard: allowed.whyNoGuard,
        payloads: /(?:^|\/)(?:_payload|__nuxt_island\/.*)\.json$/,
        server:
          serverDir === undefined
            ? undefined
            : {
                folder: join(options.buildDir, 'dist/server'),
                isDeployed: true,
                notEvidence: /^(?:client\.\w+|styles)\.mjs$/,
                // Server routes and middleware. The rest of it is the folder above, once more.
                moreCode: globSync(['**/*.mjs', '!chunks/build'], { cwd: serverDir, absolute: true }).sort(),
                ownSources: own.files,
                inlined: { files: /-styles[\w.-]*\.m?js$/, before: /= $/ },
                opener: openerIn('nitro', join(serverDir, 'index.mjs')),
                routes: routesOf(pages, options.app.baseURL),
                takeOptimizer: (serverModule) => optimizer?.write(serverModule),
              },
      },
      { settings: allowed.settings, root: options.rootDir, notes, printer, showsProgress },
    )
    rename = replacer(changes)
  })
}

function routesOf(pages: NuxtPage[], base: string, parent = ''): Route[] {
  return pages.flatMap(({ path, redirect, children = [] }) => {
    const pattern = path.startsWith('/') ? path : joinPaths(parent, path).replace(/(?<=.)\/$/, '')
    return [...(redirect ? [] : [colonRoute(base, pattern)]), ...routesOf(children, base, pattern)]
  })
}
