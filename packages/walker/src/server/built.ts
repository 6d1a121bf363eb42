import { join, resolve } from 'node:path'
import { onlyReads } from '../http/incoming.ts'
import { stripBase } from '../http/path.ts'
import { discard, plainReply, redirectReply, type Reply } from '../http/reply.ts'
import { answer } from '../site/answer.ts'
import { definitionOf } from '../site/definition.ts'
import { Exchange } from '../site/exchange.ts'
import type { Site } from '../site/types.ts'
import { after, type Awaitable } from '../support/awaitable.ts'
import { message, WalkerError } from '../support/errors.ts'
import { type ClientFile, clientFileReply, indexFiles } from './client-files.ts'
import { bestEncoding } from './compress.ts'
import { CompressedFiles } from './compressed-files.ts'
import type { EventStreams } from './event-streams.ts'
import { type NodeHandlerOptions, originFrom } from './handler.ts'
import { NodeIncoming } from './incoming.ts'
import { baseUnder, mountOf } from './mount.ts'
import type { Next, NodeRequest, NodeResponse } from './types.ts'
import { readRecord, recordFile } from './record.ts'
import { send } from './send.ts'

interface Options extends NodeHandlerOptions {
  /** Serve prerendered pages as a static host would. A live server renders them anew instead. */
  prerendered?: boolean
  eventStreams?: EventStreams
}

/**
 * Answers with a file of the client folder if there is one, and from the site otherwise. As middleware it passes
 * on what `toNodeHandler` does.
 * The handler gives a promise if its work goes on, which it may after the client has left.
 */
export function builtHandler(site: Site, serverDir: string, { prerendered, eventStreams, ...options }: Options) {
  const record = readRecord(serverDir)
  if (!record) {
    throw new WalkerError(`${join(serverDir, recordFile)}: missing, or from another version. Run \`vite build\`.`)
  }
  const definition = definitionOf(site, 'The built site')
  const origin = originFrom('The server', options)
  const files = indexFiles(resolve(serverDir, record.clientDir), record, prerendered)
  const compressed = new CompressedFiles(serverDir)

  return (req: NodeRequest, res: NodeResponse, next?: Next): Awaitable<void> => {
    const mount = next ? mountOf(req) : ''
    const incoming = new NodeIncoming(req, res, mount + (req.url ?? '/'), origin)
    const base = baseUnder(mount, definition.base)
    let exchange: Exchange | undefined
    const isOutside = next && stripBase(incoming.path, base) === undefined
    const fromSite = () => (isOutside ? plainReply(404) : answer((exchange = new Exchange(definition, incoming, base))))

    function sendPage(reply: Reply) {
      if (next && reply.status === 404 && (isOutside || exchange?.isUnhandled)) {
        discard(reply)
        return next()
      }
      eventStreams?.track(reply, () => incoming.abort())
      send(req, res, reply, options.compress)
    }

    async function sendFile(file: ClientFile) {
      const reply = await clientFileReply(incoming, file, bestEncoding(req), compressed).catch((error) => {
        console.error('%s', message(`${file.path}: it could not be read.`), error)
        return plainReply(500)
      })
      if (!reply) return sendPage(await fromSite())
      send(req, res, reply)
    }

    const rest = onlyReads(incoming.method) ? stripBase(incoming.path, baseUnder(mount, record.base)) : undefined
    const path = rest?.includes('%') ? decode(rest) : rest
    const file = path && files.get(path)
    if (file) return sendFile(file)
    const hasSlash = path?.endsWith('/')
    const index = path && files.get(hasSlash ? `${path}index.html` : `${path}/index.html`)
    if (!index) return after(fromSite(), sendPage)

    const wantsSlash = definition.options.trailingSlash !== 'never' || path === '/'
    if (index.isPrerendered) return hasSlash === wantsSlash ? sendFile(index) : after(fromSite(), sendPage)
    if (hasSlash && path !== '/') return sendFile(index)
    // The site keeps its home page, and a page that shares its name with a public folder.
    return after(fromSite(), (reply) => {
      if (reply.status !== 404) return sendPage(reply)
      discard(reply)
      return hasSlash ? sendFile(index) : sendPage(redirectReply(`${incoming.path}/${incoming.query}`))
    })
  }
}

function decode(path: string): string {
  try {
    // An encoded slash is part of a name, and no file's name holds one.
    return /%2f/i.test(path) ? '' : decodeURIComponent(path).normalize()
  } catch {
    return ''
  }
}
