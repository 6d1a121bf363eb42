import { join } from 'node:path'
import { writeAll } from '#shared/output/write'
import { toPosix } from '#shared/site/folder'
import { NO_OPTIMIZER, OPTIMIZER_FILE } from '../server/optimizer.ts'
import type { Nitro } from './nitro.ts'

/**
 * Some of a page's headers come from the renderer, and others are on the event already. The body is a stream under
 * `ssrStreaming`. A string stays one, as other hooks and Nitro's cache expect that.
 */
const PLUGIN = `import { optimizeResponse } from './${OPTIMIZER_FILE}'
export default (app) => app.hooks.hook('render:response', async (rendered, { event }) => {
  const { body, headers: own = {} } = rendered
  const isText = typeof body === 'string'
  if (!isText && !(body instanceof ReadableStream)) return
  const { req, res } = event.node
  const before = new Headers()
  for (const [name, value] of Object.entries({ ...res.getHeaders(), ...own })) if (value) before.set(name, value)
  if (!before.get('content-type')?.includes('html')) return

  const url = 'http://localhost' + (req.originalUrl ?? event.path)
  const response = await optimizeResponse(new Response(body, { headers: before }), { url })
  for (const name of new Set([...before.keys(), ...response.headers.keys()])) {
    const value = response.headers.get(name)
    if (value === before.get(name)) continue
    for (const key of Object.keys(own)) if (key.toLowerCase() === name) delete own[key]
    res.removeHeader(name)
    // A later hook may change the body again, so the server is left to measure it.
    if (value !== null && name !== 'content-length') res.setHeader(name, value)
  }
  rendered.body = isText ? await response.text() : response.body
})
`

/** A plugin of the server that is deployed. It must be listed before its module can be made, and is read after. */
export class NitroOptimizer {
  readonly #folder: string

  constructor({ options }: Nitro, buildDir: string) {
    this.#folder = join(buildDir, 'unladen')
    this.write(NO_OPTIMIZER)
    options.plugins = [...options.plugins, toPosix(join(this.#folder, 'plugin.mjs'))]
  }

  isModule(id: string): boolean {
    return id === toPosix(join(this.#folder, OPTIMIZER_FILE))
  }

  write(serverModule: string): void {
    writeAll([
      [join(this.#folder, OPTIMIZER_FILE), serverModule],
      [join(this.#folder, 'plugin.mjs'), PLUGIN],
    ])
  }
}
