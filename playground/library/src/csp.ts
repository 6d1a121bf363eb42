// A strict Content Security Policy. walker reads the nonce from this header, for its own tags and the guard's.
import { site } from './library.ts'

const policyFor = (nonce: string) =>
  [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'nonce-${nonce}'`,
    // The timeline places each book by a style attribute.
    "style-src-attr 'unsafe-inline'",
    // Bootstrap's icons are data: URLs.
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
  ].join('; ')

site.use(async ({ state }, next) => {
  state.nonce = crypto.randomUUID()
  const response = await next()
  response.headers.set('content-security-policy', policyFor(state.nonce))
  return response
})
