/** `inert`: browsers do not run it, but a loader may. */
export type Timing = 'blocking' | 'async' | 'defer' | 'inert' | 'data'

const CLASSIC = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/i

export function timingOf(attributes: Map<string, string>): Timing {
  const type = attributes.get('type')?.trim() ?? ''
  if (/json|importmap|speculationrules/i.test(type)) return 'data'
  if (/^module$/i.test(type)) return attributes.has('async') ? 'async' : 'defer'
  if (!CLASSIC.test(type) || attributes.has('nomodule')) return 'inert'
  if (!attributes.has('src')) return 'blocking'
  return attributes.has('async') ? 'async' : attributes.has('defer') ? 'defer' : 'blocking'
}
