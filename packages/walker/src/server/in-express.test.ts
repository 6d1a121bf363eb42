// What a site gets from the application around it.
import { gzipSync } from 'node:zlib'
import express5 from 'express'
import express4 from 'express4'
import serverless from 'serverless-http'
import { describe, expect, test, vi } from 'vitest'
import { createSite } from '../index.ts'
import { toNodeHandler } from '../node.ts'
import { listen } from '../testing/http.ts'

const handlerOf = (view, options) => toNodeHandler(createSite({ root: {}, ...options }).view({ method: '*' }, view))
const echo = ({ request }) => request.text()
const form = 'application/x-www-form-urlencoded'
const json = 'application/json'

describe.each([
  [4, express4],
  [5, express5],
])('Express %i', (_, express) => {
  async function post(parser, handler, body, headers) {
    const { ask } = await listen(express().use(parser, handler))
    return ask('/', { method: 'POST', body, headers })
  }

  test.each([
    ['urlencoded', { extended: false }, form, 'a=1&a=2&b=%C3%A9+%26&c='],
    ['urlencoded', { extended: true }, form, 'a%5Bb%5D=1&c%5B0%5D%5Bd%5D=2&e=3&e=4'],
    ['json', {}, json, '{"a":[1,null]}'],
    ['json', { strict: false }, json, '"a"'],
    ['json', { strict: false }, json, 'null'],
    ['json', {}, json, ''],
    ['json', {}, form, 'not=parsed'],
    ['json', { verify: (req, _, bytes) => (req.rawBody = bytes) }, json, '{ "signed": 1.0 }'],
    ['text', { type: '*/*' }, json, '{ "a": 1 }'],
    ['raw', { type: '*/*' }, 'image/png', 'bytes'],
  ])('after express.%s(%j), a view reads the %s body %s', async (parser, options, type, body) => {
    expect(
      JSON.parse((await post(express[parser](options), handlerOf(echo), body, { 'content-type': type })).text),
    ).toBe(body)
  })

  test('a body that a parser has decompressed has true headers, and is held to the limit', async () => {
    const view = async ({ request }) => [
      await request.json(),
      request.headers.get('content-encoding'),
      request.headers.get('content-length'),
    ]
    const send = (data) =>
      post(express.json(), handlerOf(view, { bodyLimit: 100 }), gzipSync(JSON.stringify(data)), {
        'content-type': json,
        'content-encoding': 'gzip',
      })
    expect((await send([1])).text).toBe('[[1],null,"3"]')
    expect((await send(['a'.repeat(200)])).status).toBe(413)
  })

  test('an upload that other middleware has taken is an error that says so', async () => {
    const onError = vi.fn()
    const takesFiles = (req, _, next) =>
      req.resume().on('end', () => Object.assign(req, { body: { a: '1' } }) && next())
    await post(takesFiles, handlerOf(echo, { onError }), 'parts', { 'content-type': 'multipart/form-data; boundary=a' })
    expect(String(onError.mock.calls[0][0])).toContain('`env.req`')
  })

  test.each([
    [false, 'http://inner.example/'],
    ['10.0.0.1', 'http://inner.example/'],
    ['loopback', 'https://example.org:8443/'],
    [1, 'https://example.org:8443/'],
  ])('with `trust proxy` %j, the URL is %s', async (trust, expected) => {
    const { ask } = await listen(
      express()
        .set('trust proxy', trust)
        .use(handlerOf(({ request }) => request.url)),
    )
    const headers = {
      host: 'inner.example',
      'x-forwarded-host': 'example.org:8443, b.example',
      'x-forwarded-proto': 'https',
    }
    expect(JSON.parse((await ask('/', { headers })).text)).toBe(expected)
  })

  test('env has the request and the response, for principals and views', async () => {
    const signIn = (req, res, next) =>
      Object.assign(req, { user: 'ada' }) && Object.assign(res.locals, { a: 1 }) && next()
    const site = createSite({ root: {}, principals: (_, { env }) => [env.req.user] })
      .access(null, () => [['allow', 'ada', 'read']])
      .view({}, ({ env }) => [env.req.user, env.res.locals.a])
    const { ask } = await listen(express().use(signIn, toNodeHandler(site)))
    expect((await ask('/')).text).toBe('["ada",1]')
  })
})

test.each([
  ['alone', (handler) => handler],
  ['in Express', (handler) => express5().use(express5.json(), handler)],
])('serverless-http, %s, may leave a number or null among the headers', async (_, wrap) => {
  const view = async ({ request }) => [
    await request.text(),
    request.headers.get('content-length'),
    request.headers.get('x-none'),
  ]
  const run = serverless(wrap(handlerOf(view)), { request: (req) => (req.headers['x-none'] = null) })
  const event = { path: '/', headers: { host: 'example.org', 'content-type': json }, requestContext: { identity: {} } }
  expect((await run({ ...event, httpMethod: 'POST', body: '[1]' }, {})).body).toBe('["[1]","3",null]')
  expect((await run({ ...event, httpMethod: 'GET' }, {})).body).toBe('["","0",null]')
})
