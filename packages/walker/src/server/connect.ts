import { after, attempt, ignore } from '../support/awaitable.ts'
import { implementationOf } from '../dispatch/dispatch.ts'
import type { Untyped } from '../dispatch/validator.ts'
import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { pathOf, splitPath } from '../http/path.ts'
import { plainReply } from '../http/reply.ts'
import { isChild } from '../site/walk.ts'
import type { Next, NodeRequest, NodeResponse } from './types.ts'
import { send } from './send.ts'

type Middleware = (req: NodeRequest & { context?: unknown }, res: NodeResponse, next: Next) => void
type GetChild = (object: Untyped, segment: string, done: (child?: unknown) => void) => unknown
type GetView = (path: string, method: string, context: Untyped, req: Untyped, res: Untyped, next: Next) => unknown

/**
 * Middleware that walks the path from `root`. The last object lands in `req.context`, and `req.url` becomes the rest.
 * `getChild` passes a child to `done` or, if it has two parameters, returns it or a promise of it.
 */
export function traversal(getChild: GetChild, root?: unknown): Middleware {
  checkCallback('traversal()', getChild)
  return (req, res, next) => {
    const target = req.url ?? '/'
    const path = pathOf(target)
    const segments = splitPath(path)
    // Express would log an error that is passed on, and a bad path is no fault of the app.
    if (typeof segments === 'number') return send(req, res, plainReply(segments))

    const arrive = (context: unknown, depth: number) => {
      const rest = path.split('/').filter(Boolean).slice(depth).join('/')
      const slash = rest && path.endsWith('/') ? '/' : ''
      req.context = context
      req.url = `/${rest.replace(/^@@/, '')}${slash}${/\?.*/.exec(target)?.[0] ?? ''}`
      next()
    }
    const step = (parent: unknown, depth: number) => {
      if (depth === segments.walkable) return arrive(parent, depth)
      const name = segments.names[depth]!
      const found = (child: unknown) => (isChild(child, name) ? step(child, depth + 1) : arrive(parent, depth))
      ask(getChild, parent, name, found, (error) => next(asError(error)))
    }
    step(root, 0)
  }
}

/** Calls one of `found` and `failed`, once, however the lookup answers. */
function ask(getChild: GetChild, parent: unknown, name: string, found: (child: unknown) => void, failed: Next): void {
  let settled = false
  const once = (callback: (value: unknown) => void) => (value?: unknown) => {
    if (settled) return
    settled = true
    callback(value)
  }
  const done = once((child) => (child instanceof Error ? failed(child) : found(child)))
  attempt(() => {
    // An object that no implementation of a dispatcher fits has no children.
    const lookup = implementationOf(getChild, [parent, name, done])
    return after(lookup?.(parent, name, done), lookup && lookup.length > 2 ? ignore : done)
  }, once(failed))
}

/** Middleware that has `getView` answer for `req.context`. A dispatcher with nothing that fits passes the request on. */
export function view(getView: GetView): Middleware {
  checkCallback('view()', getView)
  return (req, res, next) => {
    const args = [(req.url ?? '/').split('?', 1)[0], req.method, req.context, req, res, next]
    attempt(
      () => {
        const handler = implementationOf(getView, args)
        return handler ? handler(...args) : next()
      },
      (error) => next(asError(error)),
    )
  }
}

/** `next()` takes a falsy error for success, and the string 'route' for a command. */
const asError = (error: unknown) =>
  typeof error === 'object' && error !== null ? error : new WalkerError(`${show(error)} was thrown. Throw an Error.`)

function checkCallback(where: string, given: unknown): void {
  if (typeof given !== 'function') {
    throw new WalkerError(`${where}: the first argument is ${show(given)}. Pass a function or a dispatch().`)
  }
}
