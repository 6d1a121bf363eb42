// One table for every way of serving the site in app/. Each case is given the server's URL, and that of an upstream
// server which answers `/gzip`, `/br` and `/deflate` with `upstreamText` in that encoding, and with hop-by-hop headers.
import { expect } from '@playwright/test'
import { ask, firstLine, open } from './http.mjs'

export const upstreamText = 'from upstream '.repeat(20_000)

const statusOf = async (url, path, headers, method) => (await ask(url, path, { headers, method })).status
const post = (url, path, body, headers) => ask(url, path, { method: 'POST', body, headers })
const [earlier, later] = ['2019-01-01', '2099-01-01'].map((date) => new Date(date).toUTCString())

export async function expectFileSemantics(url, path) {
  const { etag, 'last-modified': modified, 'content-type': type } = (await ask(url, path)).headers
  expect(type).toMatch(/^text\/plain/)
  for (const [headers, status] of [
    [{ 'if-match': etag }, 200],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': '"other"' }, 412],
    [{ 'if-match': `W/${etag}` }, 412],
    [{ 'if-unmodified-since': earlier }, 412],
    [{ 'if-match': etag, 'if-unmodified-since': earlier }, 200],
    [{ 'if-modified-since': modified }, 304],
    [{ 'if-modified-since': later }, 304],
    [{ 'if-modified-since': earlier }, 200],
    [{ 'if-none-match': `"a", W/${etag}`, 'cache-control': 'no-cache' }, 304],
    [{ 'if-none-match': '"other"', 'if-modified-since': later }, 200],
    [{ range: 'bytes=2-3', 'if-range': etag }, 206],
    [{ range: 'bytes=2-3', 'if-range': '"other"' }, 200],
    [{ range: 'bytes=10-' }, 416],
    [{ range: 'lines=2-3' }, 200],
    [{ range: 'bytes=0-1,5-6' }, 200],
  ]) {
    expect(await statusOf(url, path, headers), JSON.stringify(headers)).toBe(status)
  }
  expect(await ask(url, path, { headers: { range: 'bytes=2-3' } })).toMatchObject({
    text: '23',
    headers: { 'content-range': 'bytes 2-3/10' },
  })
  expect((await ask(url, path, { headers: { range: 'bytes=-99' } })).text).toBe('0123456789')
  expect(await ask(url, path, { method: 'HEAD', headers: { range: 'bytes=2-3' } })).toMatchObject({
    status: 200,
    headers: { 'content-length': '10' },
  })
}

export const cases = {
  async 'a name that climbs out, or holds a NUL, gets 400'(url) {
    for (const path of ['/..%2FNOTES', '/a%5C..%5Cb', '/a%00', '/files/..%2Fpackage.json', '/files/a%2F..']) {
      expect(await statusOf(url, path), path).toBe(400)
    }
  },

  async 'in a folder a name is one entry, and access lists hold'(url) {
    expect(await statusOf(url, '/files/staff%2Fpay.txt')).toBe(404)
    expect(await statusOf(url, '/files/staff/pay.txt')).toBe(403)
    expect(await statusOf(url, '/files/staff/pay.txt', { 'sec-fetch-dest': 'image' })).toBe(403)
    expect((await ask(url, '/files/notes.md')).text).toContain('<h1>First words')
  },

  'a file of a folder follows RFC 9110': (url) => expectFileSemantics(url, '/files/digits.txt'),

  async 'a view with a validator gets 304'(url) {
    expect(await ask(url, '/tagged', { headers: { 'if-none-match': 'W/"v1"' } })).toMatchObject({
      status: 304,
      text: '',
      headers: { 'x-wrapped': 'yes' },
    })
    expect(await statusOf(url, '/tagged', { 'if-none-match': '"v0"' })).toBe(200)
    expect(await statusOf(url, '/tagged', { 'if-match': '"v0"' })).toBe(412)
    expect(await statusOf(url, '/tagged', { 'if-none-match': '"v1"' }, 'POST')).toBe(200)
    expect(await statusOf(url, '/dated', { 'if-modified-since': later }, 'HEAD')).toBe(304)
    const { etag } = (await ask(url, '/tagged-page')).headers
    expect(await statusOf(url, '/tagged-page', { 'if-none-match': etag })).toBe(304)
  },

  async 'a value stays in its place'(url) {
    expect((await ask(url, '/field?text=%0Ax+onfocus=a')).text).toContain(
      '<input value="\nx onfocus=a" /><textarea>\n\nx onfocus=a</textarea>',
    )
  },

  async 'a form from another site gets 403'(url) {
    for (const [headers, status] of [
      [{ 'sec-fetch-site': 'cross-site' }, 403],
      [{ origin: 'https://other.example' }, 403],
      [{ origin: new URL(url).origin }, 200],
      [{ origin: 'https://friend.example', 'sec-fetch-site': 'cross-site' }, 200],
      [{}, 200],
    ]) {
      expect((await post(url, '/text', 'a=1', headers)).status, JSON.stringify(headers)).toBe(status)
    }
  },

  async 'state and signed cookies reach the view'(url) {
    const cookie = (await ask(url, '/who')).headers['set-cookie'].map((line) => line.split(';')[0]).join('; ')
    const seen = JSON.parse((await ask(url, '/who', { headers: { cookie } })).text)
    expect(seen).toMatchObject({ state: { greeting: 'hello' }, user: 'ada' })
  },

  async 'a compressed upstream answer arrives whole, returned or copied'(url, upstream) {
    for (const view of ['proxied', 'copied']) {
      for (const encoding of ['gzip', 'br', 'deflate']) {
        const { text, headers } = await ask(url, `/${view}?to=${upstream}/${encoding}`)
        expect([text === upstreamText, headers['content-encoding']], `${view} ${encoding}`).toEqual([true, undefined])
      }
    }
  },

  async "an upstream answer's hop-by-hop headers stay behind"(url, upstream) {
    for (const view of ['proxied', 'copied']) {
      const { text, headers } = await ask(url, `/${view}?to=${upstream}/hop`)
      expect([text, headers.trailer, headers['x-hop'], headers['x-end']], view).toEqual([
        'body',
        undefined,
        undefined,
        '1',
      ])
    }
  },

  async "an error view that sets a header keeps the error's status"(url) {
    expect(await ask(url, '/refused/418')).toMatchObject({ status: 418, headers: { 'cache-control': 'no-store' } })
  },

  async "an error without a view is its status's name"(url) {
    const answers = await Promise.all([409, 410, 422, 429, 503].map((status) => ask(url, `/refused/${status}`)))
    expect(answers.map(({ text }) => text).join()).toBe(
      'Conflict,Gone,Unprocessable Content,Too Many Requests,Service Unavailable',
    )
  },

  async 'text, a list of markup, and markup inside data are sent as such'(url) {
    for (const type of ['text/plain', 'application/xml', 'image/svg+xml']) {
      expect((await ask(url, `/robots/${type}`)).text).toBe('a: "b"\n')
    }
    expect(await ask(url, '/rows')).toMatchObject({
      text: '<li>a</li><li>&lt;</li>',
      headers: { 'content-type': 'text/html; charset=utf-8' },
    })
    expect(JSON.parse((await ask(url, '/row')).text)).toEqual({ row: '<input value="0" />' })
  },

  async 'a cookie that browsers would drop is an error'(url) {
    expect((await ask(url, '/dropped')).text).toContain('browsers drop')
  },

  async 'a view sees its ETag in If-Match as it gave it'(url) {
    const { etag } = (await ask(url, '/document', { headers: { 'accept-encoding': 'gzip' } })).headers
    expect(JSON.parse((await post(url, '/document', 'a', { 'if-match': etag })).text)).toBe('"v1"')
    expect(await statusOf(url, '/document', { 'if-match': etag })).toBe(200)
  },

  async 'what a view chosen by Accept throws varies on that'(url) {
    for (const path of ['/chosen', '/chosen/error'])
      expect((await ask(url, path)).headers.vary).toMatch(/\bAccept(?!-)/)
  },

  async 'HEAD has the headers of GET'(url) {
    for (const path of ['/small', '/document', '/rows']) {
      const headersOf = async (method) => {
        const { headers } = await ask(url, path, { method, headers: { 'accept-encoding': 'gzip' } })
        return { ...headers, date: '' }
      }
      expect(await headersOf('HEAD'), path).toEqual(await headersOf('GET'))
    }
  },

  async 'a view may have a body limit of its own'(url) {
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
      expect((await post(url, '/upload', 'x'.repeat(5000), headers)).text).toBe('5000')
      expect((await post(url, '/upload', 'x'.repeat(5001), headers)).status).toBe(413)
      expect((await post(url, '/text', 'x'.repeat(1001), headers)).status).toBe(413)
    }
  },

  async 'a Content-Length with a null body does not hang'(url) {
    expect(await ask(url, '/null-body')).toMatchObject({ status: 200, text: '' })
  },

  async 'a wrong Content-Length is put right'(url) {
    for (const length of [3, 99]) expect((await ask(url, `/wrong-length/${length}`)).text).toBe('twelve bytes')
  },

  async 'a stream that ends before its Content-Length is cut off at once'(url) {
    const headers = { connection: 'keep-alive' }
    await expect(ask(url, '/ends-early', { headers, timeout: 4000 })).rejects.toThrow(/aborted|reset|hang up/i)
  },

  async 'a body that has arrived can be read after the client has left, and half of one cannot'(url) {
    const read = async () => JSON.parse((await ask(url, '/read')).text)
    for (const [length, expected] of [
      [5, 'whole'],
      [6, 400],
    ]) {
      const socket = open(url, ['POST /held HTTP/1.1', `Content-Length: ${length}`], 'whole')
      await expect.poll(read).toEqual(['arrived'])
      socket.destroy()
      await expect.poll(read).not.toEqual(['arrived'])
      expect(await read()).toEqual([expected])
    }
  },

  async '204, a URL to redirect to, a cloned request and bytes'(url) {
    expect(await ask(url, '/no-content')).toMatchObject({ status: 204, text: '' })
    expect(await ask(url, '/moved')).toMatchObject({ status: 303, headers: { location: `${url}there?a` } })
    expect(JSON.parse((await post(url, '/cloned', '[1]')).text)).toEqual([[1], '[1]'])
    expect((await post(url, '/cloned', '[')).status).toBe(400)
    expect([...(await ask(url, '/bytes')).bytes]).toEqual([0, 255, 7])
  },

  async 'Expect: 100-continue gets 413 alone for a body over the limit'(url) {
    for (const [path, length, line] of [
      ['/text', 1001, /^HTTP\/1.1 413/],
      ['/text', 1000, /^HTTP\/1.1 100/],
      ['/upload', 5001, /^HTTP\/1.1 413/],
      ['/upload', 5000, /^HTTP\/1.1 100/],
    ]) {
      const socket = open(url, [`POST ${path} HTTP/1.1`, 'Expect: 100-continue', `Content-Length: ${length}`])
      expect(await firstLine(socket).finally(() => socket.destroy())).toMatch(line)
    }
  },
}
