// Serves classic scripts in dev as the build ships them: byte for byte. Vite would read them as UTF-8 modules.
import { readFile } from 'node:fs/promises'
import { basename, extname } from 'node:path'
import type { Connect, ViteDevServer } from 'vite'
import { pathFrom } from '../files/locate.ts'
import type { Shipments } from '../ship/shipments.ts'
import { shortHash } from '#shared/support/hash'
import { encodePath, splitUrl } from '../support/urls.ts'

const PREFIX = '@later/'

/** What Vite would compile. It serves all other files as they are. No charset, so that the tag's or the page's counts. */
const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.cjs': 'text/javascript',
  '.mjs': 'text/javascript',
  '.jsx': 'text/plain',
  '.ts': 'text/plain',
  '.tsx': 'text/plain',
  '.css': 'text/css',
  '.json': 'application/json',
  '.map': 'application/json',
}

export class DevFiles {
  /** Only what a page or a bundle has named is served, and what the build would ship with it. */
  readonly #paths = new Map<string, string>()
  readonly #shipments: Shipments

  constructor(shipments: Shipments) {
    this.#shipments = shipments
  }

  /** Returns the path, below the base, at which the file is served from now on. */
  offer(path: string, root: string): string {
    const inRoot = pathFrom(root, path)
    const served =
      this.#shipments.keptPath(path) ??
      PREFIX + (/^\.\.\/|:/.test(inRoot) ? `${shortHash(path)}/${basename(path)}` : inRoot)
    this.#paths.set(served, path)
    return served
  }

  has(path: string): boolean {
    const paths = [...this.#paths.values(), ...this.#shipments.files().map((file) => file.path)]
    return paths.some((offered) => offered.replaceAll('\\', '/') === path && !this.#shipments.isBuilt(offered))
  }

  #mapAt(served: string): string | undefined {
    const script = [served.slice(0, -4), served.replace(/map$/, 'js')].find((key) => this.#paths.has(key))
    return script && this.#paths.get(script)!.slice(0, -basename(script).length) + basename(served)
  }

  middleware({ config, environments }: ViteDevServer): Connect.NextHandleFunction {
    /** A file may be a script's neighbour and also a part of the page that Vite builds. */
    const isForVite = (path: string, query: string, { headers }: Connect.IncomingMessage) => {
      if (/[?&](?:import|direct|raw|url|inline|worker|worker_file|html-proxy)\b/.test(query)) return true
      if (this.#shipments.isBuilt(path)) return true
      const modules = environments.client.moduleGraph.getModulesByFile(path.replaceAll('\\', '/'))
      return Boolean(modules?.size) && headers['sec-fetch-mode'] !== 'no-cors'
    }

    return (request, response, next) => {
      const [url, query] = splitUrl(request.url ?? '')
      const isOffered = url.includes(PREFIX)
      const served = isOffered ? url.slice(url.indexOf(PREFIX)) : url.replace(config.base, '/').slice(1)
      const path =
        this.#paths.get(served) ?? this.#shipments.fileAt(served) ?? (served.endsWith('.map') && this.#mapAt(served))
      if (!path || (!isOffered && isForVite(path, query, request))) return next()
      const type = TYPES[extname(path).toLowerCase()]
      // Vite knows the other types. It is only told where a file is that is not at its URL, such as a hoisted package's.
      if (!type) {
        if (pathFrom(config.root, path) !== served)
          request.url = `${config.base}@fs/${encodePath(path.replaceAll('\\', '/').replace(/^\//, ''))}`
        return next()
      }
      readFile(path).then(
        (content) => response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(content),
        () => response.writeHead(404).end(),
      )
    }
  }
}
