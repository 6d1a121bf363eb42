import { tie } from '../dispatch/registry.ts'
import type { Untyped, Validator } from '../dispatch/validator.ts'
import { isHtml } from '../html/markup.ts'
import type { Asking } from '../http/incoming.ts'
import { parseAccept, preference } from '../http/accept.ts'

export interface View {
  readonly context: Validator
  /** In upper case. `*` is any. */
  readonly methods: readonly string[]
  /** Empty when the view does not depend on Accept. */
  readonly types: readonly string[]
  /** `false` if it was made public, and undefined if nothing was said. */
  readonly permission: string | false | undefined
  readonly prerender: boolean
  readonly bodyLimit: number | undefined
  readonly handler: (visit: Untyped) => unknown
  describe(): string
}

export interface Choice {
  /** The view to run, or the status that says why there is none. */
  readonly view: View | 404 | 405 | 406
  /** True if another Accept header could have given another answer. */
  readonly varies: boolean
}

/** 2 for a view that names the method, 1 for HEAD by way of GET, 0 for any method, and -1 if it does not fit. */
export function methodRank({ methods }: View, method: string): number {
  if (methods.includes(method)) return 2
  if (method === 'HEAD' && methods.includes('GET')) return 1
  return methods.includes('*') ? 0 : -1
}

/** Chooses among the views of one name: by context, then method, then Accept. */
export function chooseView(views: readonly View[], context: unknown, asking: Asking): Choice {
  let status: 404 | 405 | 406 = 404
  const fitting: View[] = []
  let varies = false
  for (const view of views) {
    if (!view.context.test(context)) continue
    if (status === 404) status = 405
    if (methodRank(view, asking.method) < 0) continue
    status = 406
    fitting.push(view)
    varies ||= view.types.length > 0
  }
  if (fitting.length < 2 && !varies) return { view: fitting[0] ?? status, varies }

  const ranges = parseAccept(varies ? asking.header('accept') : undefined)
  const wanted = (view: View) => preference(ranges, view.types)
  const compare = (a: View, b: View) =>
    b.context.weight - a.context.weight ||
    methodRank(b, asking.method) - methodRank(a, asking.method) ||
    wanted(b) - wanted(a)
  const [best, ...others] = fitting.filter((view) => wanted(view) > 0).sort(compare)
  if (!best) return { view: status, varies }

  // Views for different types are no tie: a client that takes either gets the one that was added first.
  const sameType = ({ types }: View) => types.length === 0 || types.some((type) => best.types.includes(type))
  const tied = others.filter((view) => compare(best, view) === 0 && sameType(view))
  if (tied.length > 0) throw tie('views', [best, ...tied])
  return { view: best, varies }
}

/** The media type of a view's `result`: of those that it declares, the one that the client wants most. */
export function typeOf({ types }: View, asking: Asking, result: unknown): string | undefined {
  if (types.length < 2) return types[0]
  // A template is escaped for HTML, and need not be well-formed XHTML.
  if (isHtml(result) && types.includes('text/html')) return 'text/html'
  const ranges = parseAccept(asking.header('accept'))
  return types.toSorted((a, b) => preference(ranges, [b]) - preference(ranges, [a]))[0]
}

/** The value of the Allow header. */
export function allowedMethods(views: readonly View[], context: unknown): string {
  const methods = views.filter((view) => view.context.test(context)).flatMap((view) => view.methods)
  return [...new Set([...methods, ...(methods.includes('GET') ? ['HEAD'] : []), 'OPTIONS'])].sort().join(', ')
}
