import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin, PreviewServer } from 'vite'
import { WalkerError } from '../support/errors.ts'
import { builtHandler } from '../server/built.ts'
import { checkContinue } from '../server/continue.ts'
import { logUnhandledRejections } from '../server/rejections.ts'
import { UnderWay } from '../server/under-way.ts'
import { bodyLimitOf, definitionOf } from '../site/definition.ts'
import type { Site } from '../site/types.ts'
import { cleanUp } from './clean-up.ts'
import { isProxied } from './dev/routing.ts'
import { outDirs } from './places.ts'

const imported = new Set<string>()

/** Has `vite preview` answer as the built server does. */
export function previewPlugin(): Plugin {
  return {
    name: 'unladen:walker:preview',
    configurePreviewServer: {
      order: 'post',
      async handler(server) {
        const { preview } = server.config
        const { serverDir } = outDirs(server.config)
        const site: Site = await importSite(server, serverDir)
        const handle = builtHandler(site, serverDir, { prerendered: true, compress: true })
        const underWay = new UnderWay()
        const { httpServer, close } = server
        const limit = bodyLimitOf(definitionOf(site, 'The built site'))
        httpServer.on('checkContinue', (req, res) => {
          checkContinue(httpServer, req, res, isProxied(preview.proxy, req.url!) ? Infinity : limit)
        })
        httpServer.once('close', logUnhandledRejections())
        // Preview has no hook for its end, and this is what it awaits on SIGTERM.
        server.close = () => close.call(server).then(() => cleanUp(site.close, underWay, server.config.logger))
        // Ahead of Vite's own middleware, whose gzip would hold a stream back.
        server.middlewares.use((req, res, next) => {
          if (isProxied(preview.proxy, req.url!)) return next()
          for (const [name, value] of Object.entries(preview.headers ?? {})) res.setHeader(name, value!)
          underWay.add(handle(req, res))
        })
      },
    },
  }
}

async function importSite({ httpServer }: PreviewServer, serverDir: string) {
  if (!existsSync(join(serverDir, 'site.js'))) {
    throw new WalkerError(`${serverDir}: there is no built site to preview. Run \`vite build\` first.`)
  }
  let folder = serverDir
  // Node never reads a module twice, so a second preview in one process gets a copy under another name.
  if (imported.has(serverDir)) {
    folder = mkdtempSync(`${serverDir}-preview-`)
    cpSync(serverDir, folder, { recursive: true })
    httpServer.once('close', () => rmSync(folder, { recursive: true, force: true }))
  }
  imported.add(serverDir)
  return (await import(pathToFileURL(join(folder, 'site.js')).href)).default
}
