import { isHttpError, reasonOf } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { statusText } from '../support/status.ts'
import { parseAccept, preference } from '../http/accept.ts'
import { allows, type Decision } from './access.ts'
import { childNames } from './definition.ts'
import type { Exchange } from './exchange.ts'
import { withinMiddleware } from './middleware.ts'
import { isResponse } from '../http/reply.ts'
import { permissionFor, decisionFor } from './permissions.ts'
import type { Explanation } from './types.ts'
import { chooseView, methodRank, type View } from './views.ts'
import { visitOf } from './visit.ts'
import { contextOf, viewNameOf } from './walk.ts'

const childrenShown = 100

/** Takes the steps that `answer` would, short of running the view, and gives the reason for each. */
export async function explain(exchange: Exchange): Promise<Explanation> {
  const { result, status } = await withinMiddleware(exchange, () => explainRoute(exchange))
  return status === undefined
    ? result
    : Object.assign(result, { status, reason: 'Middleware answers before the walk.' })
}

/** The same, for an exchange that has the state which middleware gives it. */
export async function explainRoute(exchange: Exchange): Promise<Explanation> {
  const { refusal, base } = exchange
  const result: Explanation = {
    steps: [],
    path: base,
    context: undefined,
    viewName: '',
    subpath: [],
    views: [],
    children: [],
    access: [],
    status: refusal ?? 200,
    reason:
      refusal === 404
        ? `The path is outside the base, ${base}.`
        : 'The path is malformed or too long, or a name holds `..` or a NUL.',
  }
  Object.defineProperty(result, 'toString', { value: () => toText(result) })
  if (refusal) return result

  let failure: string | undefined
  const fail = (error: unknown) => {
    result.status = isHttpError(error) || isResponse(error) ? error.status : 500
    result.reason = failure = isResponse(error) ? 'A Response was thrown.' : reasonOf(error)
  }
  await (async () => exchange.walk())().catch(fail)
  const { context, viewName, subpath, names } = visitOf(exchange)
  Object.assign(result, { context, viewName, subpath, path: base + names.map(encodeURIComponent).join('/') })
  result.steps = stepsOf(exchange, failure)
  if (failure !== undefined) return result

  await explainChoice(exchange, result).catch(fail)
  for await (const name of childNames(exchange.site, context, exchange.info)) {
    if (result.children.push(name) === childrenShown) break
  }
  return result
}

function stepsOf({ site, objects, names, walkable }: Exchange, failure: string | undefined): Explanation['steps'] {
  return names.slice(0, objects.length).map((name, index) => {
    const found = index + 1 < objects.length
    if (index === walkable) return { name, found, reason: '@@ asks for a view, so no child is looked up' }
    if (!found && failure !== undefined) return { name, found, reason: `the lookup failed: ${failure}` }
    const lookup = site.lookups.find([objects[index], name])?.describe()
    if (!lookup) return { name, found, reason: 'no lookup fits the parent, so it has no children' }
    return { name, found, reason: `${found ? 'found' : 'not found'} by the lookup for ${lookup}` }
  })
}

async function explainChoice(exchange: Exchange, result: Explanation): Promise<void> {
  const { site, incoming } = exchange
  const context = contextOf(exchange)
  const viewName = viewNameOf(exchange)
  const named = site.views.get(viewName) ?? []

  const reasonAgainst = (view: View, name: string) => {
    if (name !== viewName) return 'has another name'
    if (!view.context.test(context)) return `the context is not ${view.context}`
    if (methodRank(view, incoming.method) < 0) return `does not answer ${incoming.method}`
    const accept = incoming.header('accept')
    return preference(parseAccept(accept), view.types) === 0 ? `gives nothing in Accept: ${accept}` : 'fits'
  }
  const listed = [...site.views].flatMap(([name, views]) =>
    views.filter((view) => name === viewName || view.context.test(context)).map((view) => ({ name, view })),
  )
  result.views = listed.map(({ name, view }) => ({
    name,
    view: view.describe(),
    chosen: false,
    reason: reasonAgainst(view, name),
  }))

  const { view } = chooseView(named, context, incoming)
  if (typeof view === 'number') {
    result.status = view === 405 && incoming.method === 'OPTIONS' ? 204 : view
    const lack = { 404: 'fits the context', 405: `answers ${incoming.method}`, 406: 'gives a type that is accepted' }
    result.reason = `No view named ${show(viewName)} ${lack[view]}.`
    return
  }
  result.views.forEach((entry, index) => {
    entry.chosen = listed[index]!.view === view
    if (entry.reason === 'fits') entry.reason = entry.chosen ? 'fits best' : 'fits, but another fits better'
  })
  result.reason = `The ${view.describe()} answers.`
  exchange.limitBodyFor(view)
  const location = exchange.redirect()
  const refuse = (status: number, reason: string) => void Object.assign(result, { status, reason })
  if (location) return refuse(308, `\`trailingSlash\` redirects to ${location}.`)
  if (exchange.isCrossSite) return refuse(403, 'It comes from an origin that is not in `trustedOrigins`.')
  if (exchange.overflowed) return refuse(413, 'The body is over `bodyLimit`.')
  const permission = await permissionFor(exchange, view)
  const decision = permission ? await decisionFor(exchange, permission) : undefined
  result.access = await listsOnTheWay(exchange, decision)
  if (permission) await explainDecision(exchange, permission, decision, result)
}

const pathAt = ({ base, names }: Exchange, depth: number) => base + names.slice(0, depth).join('/')

async function listsOnTheWay(exchange: Exchange, decision: Decision | undefined): Promise<Explanation['access']> {
  const found: Explanation['access'] = []
  for (const [depth, object] of [...exchange.objects.entries()].reverse()) {
    for (const list of exchange.site.accessLists.findAll([object]).flat()) {
      // A request would not have called a list beyond the one that decides, so its fault is not the request's.
      const entries = await exchange.accessLists.entriesOf(list, object).catch(() => [])
      const decides = decision?.list === list && decision.depth === depth
      found.push({ path: pathAt(exchange, depth), list: list.describe(), entries, decides })
    }
  }
  return found
}

async function explainDecision(
  exchange: Exchange,
  permission: string,
  decision: Decision | undefined,
  result: Explanation,
) {
  const who = `${show(permission)} for the principals ${JSON.stringify(await exchange.principals())}`
  const why = decision
    ? `The entry ${JSON.stringify(decision.entry)} at ${pathAt(exchange, decision.depth)} decides ${who}.`
    : `No entry allows ${who}.`
  if (allows(decision)) result.reason += ` ${why}`
  else Object.assign(result, { status: 403, reason: why })
}

function toText({ status, reason, steps, path, views, children, access }: Explanation): string {
  const section = (title: string, lines: string[]) => [
    title,
    ...(lines.length ? lines : ['none']).map((line) => `  ${line}`),
  ]
  return [
    `${status}${status < 400 ? '' : ` ${statusText(status)}`}: ${reason}`,
    ...section(
      'Steps:',
      steps.map((step) => `${show(step.name)}: ${step.reason}`),
    ),
    ...section(
      `Views at ${path}:`,
      views.map((entry) => `${entry.view}: ${entry.reason}`),
    ),
    ...section(
      'Access lists:',
      access.map(
        (each) => `${each.path}, ${each.list}: ${JSON.stringify(each.entries)}${each.decides ? ' decides' : ''}`,
      ),
    ),
    ...section('Children:', children.length ? [children.map(show).join(', ')] : []),
  ].join('\n')
}
