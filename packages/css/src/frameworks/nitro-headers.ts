import { Policy } from '#shared/csp/policy'
import type { Settings } from '../support/options.ts'

export type RouteRules = Record<string, { headers?: Record<string, string> }>

/**
 * What a run may add under the policies in `routeRules`. They cannot be widened, as a prerendered or cached page gets
 * them from outside the renderer.
 */
export function underRouteRules(rules: RouteRules, settings: Settings): { settings: Settings; whyNoGuard?: string } {
  const policies = Object.entries(rules)
    .flatMap(([route, { headers }]) => Object.entries(headers ?? {}).map(([name, text]) => ({ route, name, text })))
    .filter(({ name }) => /^content-security-policy(?:-report-only)?$/i.test(name))
    .map(({ route, name, text }) => ({
      route,
      isEnforced: !/-report-only$/i.test(name),
      policy: new Policy(`${text}`),
    }))
    // Such a policy is for an API or for uploads, which use no stylesheet.
    .filter(({ policy }) => !policy.forbids('style'))
  const allowsScripts = policies.every(({ policy }) => policy.allowsInline('script'))
  const allowsStyles = policies.every(({ policy }) => policy.allowsInline('style'))
  const closed = policies.find(({ isEnforced, policy }) => isEnforced && !policy.allowsOwn('script'))
  return {
    settings: {
      ...settings,
      guard: settings.guard && !allowsScripts ? 'external' : settings.guard,
      inline: !closed && allowsScripts && allowsStyles && settings.inline,
    },
    whyNoGuard:
      closed && `the Content-Security-Policy in \`routeRules\` for ${closed.route} does not allow scripts from 'self'`,
  }
}
