import { expect, test } from 'vitest'
import { resolveOptions } from '../support/options.ts'
import { underRouteRules } from './nitro-headers.ts'

const CSP = 'Content-Security-Policy'

test.each([
  [CSP, "frame-ancestors 'none'", true, true, false],
  [CSP, "default-src 'none'", true, true, false],
  [CSP, "script-src 'self' 'unsafe-inline'; style-src 'self'", true, false, false],
  [CSP, "script-src 'self'", 'external', false, false],
  [CSP, "script-src 'unsafe-inline'", true, false, true],
  [`${CSP}-Report-Only`, "script-src 'none'", 'external', false, false],
])('%s: %s', (name, policy, guard, inline, isRefused) => {
  const { settings, whyNoGuard } = underRouteRules({ '/**': { headers: { [name]: policy } } }, resolveOptions({}))
  expect([settings.guard, Boolean(settings.inline), Boolean(whyNoGuard)]).toEqual([guard, inline, isRefused])
})
