// With `server.middlewareMode`, Vite is one middleware of an application. It then has to route as the built handler
// does: under any mount path, and leaving to the application all that is not the site's.
import type { Connect, ViteDevServer } from 'vite'
import { pathOf, stripBase } from '../../http/path.ts'
import { baseUnder, mountOf } from '../../server/mount.ts'
import { servedBase } from '../places.ts'
import { isProxied } from './routing.ts'

/** A request as the application has handed it to Vite. */
interface Arrival {
  readonly mount: string
  readonly url: string
}

const arrivals = new WeakMap<Connect.IncomingMessage, Arrival>()

/** Nothing if Vite has a server of its own. */
export const arrivalOf = (req: Connect.IncomingMessage) => arrivals.get(req)

/** Connect has no other way past the remaining middleware than an error. */
const leaving = Symbol('leaving Vite')

/** Hands a request on to the application's next route. */
export const leave = (next: Connect.NextFunction) => next(leaving)

/** Goes before all of Vite's middleware, since its CORS and host checks are not for the application's routes. */
export function addEntrance({ config, middlewares }: ViteDevServer): void {
  const base = servedBase(config.base)
  const handle: Connect.NextHandleFunction = (req, _, next) => {
    const { url = '/' } = req
    const mount = mountOf(req)
    arrivals.set(req, { mount, url })
    const mounted = baseUnder(mount, base)
    if (isProxied(config.server.proxy, url)) return next()
    if (stripBase(pathOf(mount + url), mounted) === undefined) return leave(next)
    // Vite expects to find its base in the URL.
    if (mounted === base) req.url = mount + url
    next()
  }
  middlewares.stack.unshift({ route: '', handle })
}

/** Goes last. After an error too, Vite passes the request on, and the application has to find its URL as it was. */
export function addExit({ middlewares }: ViteDevServer): void {
  const handle: Connect.ErrorHandleFunction = (error, req, _, next) => {
    req.url = arrivalOf(req)?.url ?? req.url
    next(error === leaving ? undefined : error)
  }
  middlewares.use(handle)
}
