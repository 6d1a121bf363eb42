// Serves classic scripts in dev as the build ships them: byte for byte. Vite would read them as UTF-8 modules.
import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Connect } from 'vite'
import { pathFrom } from '../files/locate.ts'
import { shortHash } from '../support/digest.ts'
import { splitUrl } from '../support/urls.ts'

const PREFIX = '@later/'

export class DevFiles {
  /** Only what a page or a bundle has named is served. */
  readonly #paths = new Map<string, string>()

  /** Returns the path, below the base, at which the file is served from now on. */
  offer(path: string, root: string): string {
    const inRoot = pathFrom(root, path)
    const served = PREFIX + (/^\.\.\/|:/.test(inRoot) ? `${shortHash(path)}/${basename(path)}` : inRoot)
    this.#paths.set(served, path)
    return served
  }

  has(path: string): boolean {
    return [...this.#paths.values()].some((offered) => offered.replaceAll('\\', '/') === path)
  }

  readonly middleware: Connect.NextHandleFunction = (request, response, next) => {
    const [url] = splitUrl(request.url ?? '')
    const served = url.slice(url.indexOf(PREFIX))
    const script = this.#paths.get(served)
    const mapped =
      served.endsWith('.map') && [served.slice(0, -4), served.replace(/map$/, 'js')].find((key) => this.#paths.has(key))
    const path = script ?? (mapped && this.#paths.get(mapped)!.slice(0, -basename(mapped).length) + basename(served))
    if (!path) return next()
    readFile(path).then(
      // No charset, so that the tag's or the page's counts, as on most hosts.
      (content) =>
        response
          .writeHead(200, {
            'Content-Type': script ? 'text/javascript' : 'application/json',
            'Cache-Control': 'no-cache',
          })
          .end(content),
      () => response.writeHead(404).end(),
    )
  }
}
