/** `inert`: browsers do not run it, but a loader may. */
export type Timing = 'blocking' | 'async' | 'defer' | 'inert' | 'data'

/**
 * On the scripts that `later` adds. The inline ones wait for the stylesheets by themselves. The loader's file is taken
 * out before it can block, unless a policy refuses all our inline code.
 */
export const OF_LATER = 'data-later-own'

const CLASSIC = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/i

export function timingOf(attributes: Map<string, string>): Timing {
  const type = attributes.get('type')?.trim() ?? ''
  if (/json|importmap|speculationrules/i.test(type)) return 'data'
  if (/^module$/i.test(type)) return attributes.has('async') ? 'async' : 'defer'
  if (!CLASSIC.test(type) || attributes.has('nomodule')) return 'inert'
  if (!attributes.has('src')) return 'blocking'
  if (attributes.has('async') || attributes.has(OF_LATER)) return 'async'
  return attributes.has('defer') ? 'defer' : 'blocking'
}
