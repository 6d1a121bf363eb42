import { expect, test } from 'vitest'
import { createGuard } from './served.ts'

const { guardHtml, guardResponse, guardHead, guardPolicy } = createGuard({
  initScript: 'start()',
  attributes: ' async src="/a/unladen-guard-1.js"',
  integrity: 'sha256-G',
  sriHashes: ['sha256-S', 'sha256-G'],
  swaps: [['-new.css', '-old.css']],
})
const INIT_SCRIPT = '<script data-unladen>start()</script>'
const TAG = '<script data-unladen async src="/a/unladen-guard-1.js"></script>'
const LINK = '<link href="../a/app-new.css?v" rel="stylesheet">'
const WHOLE = '<noscript data-unladen><link data-unladen rel="stylesheet" href="../a/app-old.css?v"></noscript>'
const html = (body, headers) => new Response(body, { headers: { 'content-type': 'text/html', ...headers } })

test.each([
  [
    `<!doctype html><html><head><title><p></title>${LINK}</head><body>`,
    `<!doctype html><html><head><title><p></title>${INIT_SCRIPT}${LINK}${WHOLE}${TAG}</head><body>`,
  ],
  [
    `<!DOCTYPE html><!-- </head> --><script>'</head>'</script><p>é`,
    `<!DOCTYPE html><!-- </head> --><script>'</head>'</script>${INIT_SCRIPT}${TAG}<p>é`,
  ],
  [`<html>${LINK}<meta charset="utf-8">Hello`, `<html>${LINK}${WHOLE}<meta charset="utf-8">${INIT_SCRIPT}${TAG}Hello`],
  [`${LINK}<li>A fragment</li>`, `${LINK}<li>A fragment</li>`],
])('%s, whole and a byte at a time', async (before, after) => {
  expect(guardHtml(before)).toBe(after)
  expect(guardHtml(after)).toBe(after)
  const bytes = [...Buffer.from(before)].map((byte) => Uint8Array.of(byte))
  expect(await guardResponse(html(ReadableStream.from(bytes))).text()).toBe(after)
})

test('the head goes out before the body has ended', async () => {
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from('<html><head></head><body>')),
  })
  const { value } = await guardResponse(html(body, { 'content-length': '99' }))
    .body.getReader()
    .read()
  expect(Buffer.from(value).toString()).toContain(TAG)
})

test("it takes a policy's nonce, or else adds its hashes, and leaves other answers alone", async () => {
  const under = (policy) => guardResponse(html('<html><body>', { 'content-security-policy': policy }))
  expect((await under(`script-src 'nonce-abc'`).text()).match(/nonce="abc"/g)).toHaveLength(2)
  const policyOf = (policy) => under(policy).headers.get('content-security-policy')
  expect(policyOf(`default-src 'none'; script-src 'self'`)).toBe(
    `default-src 'none'; script-src 'self' 'sha256-S' 'sha256-G'`,
  )
  expect(policyOf(`default-src 'unsafe-inline'`)).toBe(`default-src 'unsafe-inline'`)
  const json = Response.json('<html>')
  expect(guardResponse(json)).toBe(json)
})

test.each([
  [`style-src 'nonce-css'; script-src 'strict-dynamic' 'nonce-js'`, 'js'],
  [`script-src 'nonce-inline'; script-src-elem 'nonce-js'`, 'js'],
  [`default-src 'nonce-all'`, 'all'],
])('under %s the scripts have the nonce %s, and the policy stays', (policy, nonce) => {
  const head = guardHead(`<html>${LINK.replace('>', ' nonce="css">')}`, policy)
  expect([...head.matchAll(/<script[^>]* nonce="(\w+)"/g)].map((match) => match[1])).toEqual([nonce, nonce])
  expect(head).toContain('app-old.css?v" nonce="css">')
  expect(guardPolicy(policy)).toBe(policy)
})

test('a nonce for styles alone does not allow scripts, so their hashes are added', () => {
  expect(guardPolicy(`style-src 'nonce-css'; script-src 'self'`)).toBe(
    `style-src 'nonce-css'; script-src 'self' 'sha256-S' 'sha256-G'`,
  )
})

test('a policy in a <meta> gets the hashes, and what only looks like a link is left alone', () => {
  const meta = (hashes) => `<meta http-equiv="Content-Security-Policy" content="script-src 'self'${hashes}">`
  const inert = `<!-- ${LINK} --><template>${LINK}</template><script>'${LINK}'</script>`
  expect(guardHead(meta('') + inert + LINK)).toBe(
    meta(` 'sha256-S' 'sha256-G'`) + inert + INIT_SCRIPT + LINK + WHOLE + TAG.replace('">', '" integrity="sha256-G">'),
  )
})

test('a policy that only reports gets the hashes too, and an empty list gets none', () => {
  const name = 'content-security-policy-report-only'
  const { headers } = guardResponse(html('<html><body>', { [name]: `script-src 'sha256-own'` }))
  expect(headers.get(name)).toBe(`script-src 'sha256-own' 'sha256-S' 'sha256-G'`)
  for (const policy of ['script-src;', 'script-src ; img-src *']) expect(guardPolicy(policy)).toBe(policy)
})

test('a <meta> may have its policy escaped', () => {
  const meta = (policy) => `<meta content="${policy}" http-equiv="content-security-policy">`
  expect(guardHead(meta('script-src &#x27;sha256-a&#43;b&#39;; img-src *'))).toContain(
    meta(`script-src 'sha256-a+b' 'sha256-S' 'sha256-G'; img-src *`),
  )
})
