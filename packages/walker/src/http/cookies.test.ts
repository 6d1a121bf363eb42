import { afterEach, describe, expect, test, vi } from 'vitest'
import { createSite, html, redirect } from '../index.ts'

const [secret, older] = ['new', 'old'].map((word) => word.repeat(11))
afterEach(() => vi.useRealTimers())

/** Runs `use` in a view, and gives what it returned or threw, and the Set-Cookie lines. */
async function run(use, { cookie = '', url = 'https://example.org/', ...options } = {}) {
  let result
  const site = createSite({ root: {}, secret, onError: (error) => (result = error.message), ...options })
  site.view({}, async ({ cookies }) => [(result = await use(cookies))])
  const response = await site.fetch(new Request(url, { headers: { cookie } }))
  return { result, lines: response.headers.getSetCookie() }
}

test.each([
  [{}, 'a', undefined, 'a=1; Path=/; HttpOnly; Secure; SameSite=Lax'],
  [{ url: 'http://example.org/' }, 'a', undefined, 'a=1; Path=/; HttpOnly; Secure; SameSite=Lax'],
  [{ url: 'http://localhost:3000/' }, 'a', undefined, 'a=1; Path=/; HttpOnly; SameSite=Lax'],
  [{ url: 'http://[::1]/app/', base: '/app/' }, 'a', undefined, 'a=1; Path=/app; HttpOnly; SameSite=Lax'],
  [{ url: 'http://[::1]/app/', base: '/app/' }, '__Host-a', {}, '__Host-a=1; Path=/; HttpOnly; Secure; SameSite=Lax'],
  [{ url: 'http://127.0.0.1/' }, 'a', { sameSite: 'none' }, 'a=1; Path=/; HttpOnly; Secure; SameSite=None'],
  [{}, 'a', { httpOnly: false, secure: false, maxAge: 60 }, 'a=1; Max-Age=60; Path=/; SameSite=Lax'],
])('defaults: %j %s %j', async (settings, name, options, line) => {
  expect((await run((cookies) => cookies.set(name, '1', options), settings)).lines).toEqual([line])
})

test('any text comes back as it was set, and adds no attribute', async () => {
  const value = 'é; Domain=evil\r\n"%zz.1.'
  for (const [set, get] of [
    ['set', 'get'],
    ['setSigned', 'getSigned'],
  ]) {
    const [line] = (await run((cookies) => cookies[set]('a', value))).lines
    expect(line.split(';')).toHaveLength(5)
    expect((await run((cookies) => cookies[get]('a'), { cookie: `b=%; ${line.split(';')[0]}` })).result).toBe(value)
  }
})

test('what is set or deleted is read back, and the last word counts', async () => {
  const { result, lines } = await run(
    async (cookies) => {
      cookies.set('a', 'first')
      cookies.setSigned('a', 'second')
      cookies.delete('b')
      cookies.set('c', 'unsigned')
      return [await cookies.getSigned('a'), cookies.get('b'), await cookies.getSigned('c'), cookies.get('constructor')]
    },
    { cookie: 'b=1' },
  )
  expect(result).toEqual(['second', undefined, undefined, undefined])
  expect(lines.map((line) => line.slice(0, 9))).toEqual(['a=second.', 'b=; Max-A', 'c=unsigne'])
})

test("cookies go out with a thrown redirect, beside the response's own", async () => {
  const { lines } = await run((cookies) => {
    cookies.set('a', '1')
    const response = redirect('/')
    response.headers.append('set-cookie', 'own=1')
    throw response
  })
  expect(lines).toEqual(['own=1', expect.stringMatching(/^a=1;/)])
})

describe('a signed cookie', () => {
  const signed = async (options, settings) =>
    (await run((cookies) => cookies.setSigned('user', 'ada', options), settings)).lines[0].split(';')[0]
  const read = async (cookie, settings, name = 'user') =>
    (await run((cookies) => cookies.getSigned(name), { cookie, ...settings })).result

  test('is worth nothing once any character of it is changed, or under another name', async () => {
    const cookie = await signed({ maxAge: 60 })
    expect(await read(cookie)).toBe('ada')
    for (let index = 'user='.length; index < cookie.length; index++) {
      const changed = cookie.slice(0, index) + (cookie[index] === '9' ? '8' : '9') + cookie.slice(index + 1)
      expect(await read(changed), changed).toBeUndefined()
    }
    expect(await read('user=ada')).toBeUndefined()
    expect(await read(cookie.replace('user', 'admin'), {}, 'admin')).toBeUndefined()
  })

  test('expires although the client keeps it', async () => {
    const cookie = await signed({ maxAge: 60 })
    vi.setSystemTime(Date.now() + 61_000)
    expect(await read(cookie)).toBeUndefined()
  })

  test('outlives a change of secret while the old one is listed', async () => {
    const cookie = await signed({}, { secret: older })
    expect([await read(cookie, { secret: [secret, older] }), await read(cookie)]).toEqual(['ada', undefined])
  })
})

test.each([
  [(cookies) => cookies.getSigned('a'), 'Give createSite() a `secret`'],
  [(cookies) => cookies.set('a b', '1'), 'name is invalid'],
  [(cookies) => cookies.set('a', 1), 'Pass strings'],
  [(cookies) => cookies.set('a', '1', { path: '/;Secure' }), 'path is invalid'],
  [(cookies) => cookies.set('a', '1', { maxage: 1 }), 'Did you mean `maxAge`?'],
  [(cookies) => cookies.set('a', 'é'.repeat(700)), 'browsers would drop it'],
])('a mistake is named: %#', async (use, message) => {
  expect((await run(use, { secret: undefined })).result).toContain(message)
})

test('a cookie that comes too late for the headers is an error, and not lost in silence', async () => {
  async function* late(cookies) {
    yield cookies.set('a', '1')
  }
  const site = createSite({ root: {}, onError() {} }).view({}, ({ cookies }) => html`a${late(cookies)}`)
  await expect((await site.fetch(new Request('http://localhost'))).text()).rejects.toThrow('headers have been sent')
})

test('a short secret is refused, and not printed', () => {
  expect(() => createSite({ root: {}, secret: 'hunter2' })).toThrow(/^(?!.*hunter2).*32 characters/)
})

test.each([
  ['__Host-a', { domain: 'example.org' }, 'a `__Host-` cookie that has a `domain`'],
  ['__Host-a', { path: '/shop' }, "a `__Host-` cookie whose `path` is not '/'"],
  ['__Secure-a', { secure: false }, 'a `__Secure-` cookie with `secure: false`'],
  ['__Http-a', { httpOnly: false }, 'a `__Http-` cookie with `httpOnly: false`'],
  ['a', { sameSite: 'none', secure: false }, "a cookie with `sameSite: 'none'` and `secure: false`"],
  ['a', { partitioned: true, secure: false }, 'a `partitioned` cookie with `secure: false`'],
])('%s with %j is an error, since browsers drop it', async (name, options, what) => {
  const { result, lines } = await run((cookies) => cookies.set(name, '1', options))
  expect([result, lines]).toEqual([expect.stringContaining(`browsers drop ${what}`), []])
})
