import { originOf } from '../dispatch/origin.ts'
import { type Patterns, Registry } from '../dispatch/registry.ts'
import { isGuard, toValidator, type Untyped } from '../dispatch/validator.ts'
import { WalkerError } from '../support/errors.ts'
import { checkFunction, checkOptions, listOf, show } from '../support/options.ts'
import { answer } from './answer.ts'
import { close, type Definition, type Middleware, definitionKey } from './definition.ts'
import { fromRequest } from '../http/incoming.ts'
import { Exchange } from './exchange.ts'
import { explain } from './explain.ts'
import { HeadTags } from './head-tags.ts'
import { normalizeBase } from '../http/path.ts'
import { plainReply, toResponse } from '../http/reply.ts'
import { errorViewRules, siteRules, viewRules } from './rules.ts'
import type { ErrorViewOptions, Site, SiteOptions, ViewOptions } from './types.ts'
import type { View } from './views.ts'

/** Makes a site that answers a request by walking its path from `root`, and running a view for what it finds. */
export function createSite<State = Untyped>(options: SiteOptions<State>): Site<State> {
  checkOptions('createSite()', options, siteRules)
  if (!('root' in options)) {
    throw new WalkerError('createSite(): Option `root` is missing. Pass the object at which every walk starts.')
  }
  const definition: Definition = {
    options,
    lookups: new Registry('lookups'),
    listings: new Registry('lists of children'),
    accessLists: new Registry('access lists'),
    locators: new Registry('locators'),
    middleware: [],
    cleanUps: [],
    views: new Map(),
    errorViews: new Map(),
    base: normalizeBase(options.base ?? '/'),
    head: new HeadTags(''),
    scriptHashes: [],
    buildId: '',
  }

  const adderTo = <F extends View['handler'] | ((...args: never[]) => unknown)>(registry: Registry<F>, where: string) =>
    function add(patterns: Patterns, implementation: F) {
      checkFunction(where, implementation)
      const [guard] = listOf(patterns)
      if (!isGuard(guard)) {
        throw new WalkerError(
          `${where}: ${show(guard)} is no guard. Pass has(…), a class, a function, or null for all.`,
        )
      }
      registry.add(patterns, implementation, originOf(add, implementation))
      return site
    }

  function view(wanted: ViewOptions, handler: View['handler']) {
    checkOptions('site.view()', wanted, viewRules)
    checkFunction('site.view()', handler)
    const { name = '', permission = options.permission } = wanted
    const title = name ? `view ${show(name)}` : 'default view'
    addView(definition.views, name, toView(title, { ...wanted, permission }, handler, originOf(view, handler)))
    return site
  }

  function error(given: number | ErrorViewOptions, handler: View['handler']) {
    const wanted = typeof given === 'number' ? { status: given } : given
    checkOptions('site.error()', wanted, errorViewRules)
    checkFunction('site.error()', handler)
    const statuses = listOf(wanted.status)
    if (statuses.length === 0) throw new WalkerError('site.error(): Option `status` is missing. Pass one, such as 404.')
    for (const status of statuses) {
      const errorView = toView(`${status} view`, { ...wanted, method: '*' }, handler, originOf(error, handler))
      addView(definition.errorViews, status, errorView)
    }
    return site
  }

  const pusherTo =
    <F>(list: F[], where: string) =>
    (implementation: F) => {
      checkFunction(where, implementation)
      list.push(implementation)
      return site
    }

  const exchangeFor = (request: Request, env?: object) => new Exchange(definition, fromRequest(request, env))

  async function fetch(input: Request | string | URL, second?: object, third?: object): Promise<Response> {
    const exchange = isUrl(input) ? exchangeFor(requestFor(input, second), third) : exchangeFor(input, second)
    try {
      return toResponse(await answer(exchange))
    } catch (error) {
      // Runtimes differ in the statuses, headers and bodies that they refuse.
      exchange.report(error)
      return toResponse(plainReply(500))
    }
  }

  let closing: Promise<void> | undefined
  const site = {
    child: adderTo(definition.lookups, 'site.child()'),
    children: adderTo(definition.listings, 'site.children()'),
    access: adderTo(definition.accessLists, 'site.access()'),
    locate: adderTo(definition.locators, 'site.locate()'),
    use: pusherTo<Middleware>(definition.middleware, 'site.use()'),
    onClose: pusherTo(definition.cleanUps, 'site.onClose()'),
    close: () => (closing ??= close(definition).finally(() => (closing = undefined))),
    view,
    error,
    fetch,
    explain: async (request) => explain(exchangeFor(isUrl(request) ? requestFor(request) : request)),
  } as Site<State>
  // Not enumerable: a copy with a `fetch` of its own must not be taken for this site.
  return Object.defineProperty(site, definitionKey, { value: definition })
}

const isUrl = (input: unknown): input is string | URL => typeof input === 'string' || input instanceof URL

const requestFor = (url: string | URL, init?: RequestInit) =>
  new Request(URL.canParse(url) ? url : `http://localhost/${String(url).replace(/^\//, '')}`, init)

function toView(title: string, options: ViewOptions, handler: View['handler'], origin: () => string): View {
  const context = toValidator(options.context)
  const methods = listOf(options.method ?? 'GET').map((method) => method.toUpperCase())
  const types = listOf(options.accept).map((type) => type.toLowerCase())
  return {
    context,
    methods,
    types,
    permission: options.permission,
    prerender: options.prerender ?? true,
    bodyLimit: options.bodyLimit,
    handler,
    describe: () => `${title} for ${[context, ...methods, ...types].join(', ')}${origin()}`,
  }
}

function addView<Key>(table: Map<Key, View[]>, key: Key, view: View): void {
  table.set(key, [...(table.get(key) ?? []), view])
}
