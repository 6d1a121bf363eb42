import { Readable } from 'node:stream'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, test, vi } from 'vitest'
import { html as markup, raw, respond, scriptJson } from '../index.ts'
import { gate } from '../testing/http.ts'

// Under another name, because the formatter would rewrite templates tagged `html`.
const hostile = fc.string({ unit: fc.constantFrom(...'<>&"\'`=/ \tax;#', '</script>', '<!--', '&amp;', '\u2028') })
const elementOf = (page) => parseFragment(String(page)).childNodes
const reader = (page) => respond(page).body.pipeThrough(new TextDecoderStream()).getReader()

describe('escaping, as a real parser reads it', () => {
  const check = (predicate) => fc.assert(fc.property(hostile, predicate), { seed: 6, numRuns: 300 })

  test('a value stays text, and stays one attribute in any quotes or none', () =>
    check((value) => {
      const [p, ...others] = elementOf(markup`<p a="${value}" b='${value}' c=${value} d=x${value}y>.${value}</p>`)
      expect(p.attrs.map((attribute) => attribute.value)).toEqual([value, value, value, `x${value}y`])
      expect(p.childNodes.map((child) => child.value)).toEqual([`.${value}`])
      expect(others).toEqual([])
    }))

  test('a value between attributes cannot give one a value', () =>
    check((value) => {
      const [input] = elementOf(markup`<input title="a > b" ${`${value} onfocus=x`}>`)
      expect(input.attrs.map((attribute) => attribute.value)).toEqual(['a > b', ''])
    }))

  test('JSON survives in a script and in an attribute', () =>
    check((value) => {
      const json = scriptJson({ value })
      const [script, ...others] = elementOf(markup`<script data-x="${json}">${json}</script>`)
      expect([script.childNodes[0].value, script.attrs[0].value].map((text) => JSON.parse(text).value)).toEqual([
        value,
        value,
      ])
      expect(others).toEqual([])
    }))
})

test('code and comments in a template are left as they are', () => {
  expect(String(markup`<script>if (a<b) c = ${1}</script><!-- <a b=${'x y'}> --><img src=${'a'}/>`)).toBe(
    '<script>if (a<b) c = 1</script><!-- <a b=x y> --><img src="a"/>',
  )
  expect(String(markup`<style>a::after{content:"\2014"}</style>`)).toContain('"\\2014"')
})

test('templates nest, lists join, raw() opts out, and nothing leaves nothing', () => {
  const items = new Set(['<', markup`<b>${'&'}</b>`])
  expect(String(markup`${[items, raw('<hr>')]}${null}${undefined}${false}${0}<a b="${false}">`)).toBe(
    '&lt;<b>&amp;</b><hr>0<a b="false">',
  )
})

test('data cannot pass for markup', () => {
  expect(String(markup`${JSON.parse(JSON.stringify(raw('<hr>')))}`)).toBe('&lt;hr&gt;')
  expect(String(markup`${JSON.parse(JSON.stringify({ ...raw('<hr>') }))}`)).toBe('[object Object]')
  expect(() => markup('<b>')).toThrow('called as a function')
  expect(() => markup`${function header() {}}`).toThrow('`header` is a function')
})

describe('streaming', () => {
  test('what is ready is sent before what is not, in order and escaped', async () => {
    const [first, second] = [gate(), gate()]
    const page = markup`<h1>${first.promise}</h1>${markup`<p>${second.promise}</p>`}`
    expect(() => String(page)).toThrow('asynchronous parts')
    const chunks = reader(page)
    expect((await chunks.read()).value).toBe('<h1>')
    second.open(markup`<i>${Promise.resolve('2')}</i>`)
    first.open('<1>')
    let rest = ''
    for (let next; !(next = await chunks.read()).done;) rest += next.value
    expect(rest).toBe('&lt;1&gt;</h1><p><i>2</i></p>')
  })

  test('async iterables and byte streams are parts, with characters split across chunks', async () => {
    async function* rows() {
      yield markup`<li>${'a'}`
      yield '<'
    }
    const bytes = Readable.from([...Buffer.from('<b>é</b>')].map((byte) => Uint8Array.of(byte)))
    expect(await respond(markup`${rows()}${raw(Readable.toWeb(bytes))}`).text()).toBe('<li>a&lt;<b>é</b>')
  })

  test('a part that fails while an earlier one is awaited is no unhandled rejection', async () => {
    const slow = gate()
    const whole = respond(markup`${slow.promise}${Promise.reject(new Error('late'))}`).text()
    await new Promise(setImmediate)
    slow.open('a')
    await expect(whole).rejects.toThrow('late')
  })

  test('cancelling stops the source being read and those that were still to come', async () => {
    const cancel = vi.fn()
    const silent = () => new ReadableStream({ cancel })
    const late = gate()
    const chunks = reader(markup`a${silent()}${silent()}${late.promise}`)
    await chunks.read()
    await chunks.cancel()
    late.open(silent())
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledTimes(3))
  })
})

test.each([
  [markup`<input checked=${0} disabled="${0n}" required=${1}>`, '<input required="1">'],
  [markup`<option ${'selected'}=${0}>${0}</option>`, '<option >0</option>'],
  [
    markup`<input value=${0} min=${0} class="col-${0}" tabindex=${0}>`,
    '<input value="0" min="0" class="col-0" tabindex="0">',
  ],
  [markup`<a download=${0} data-count=${0}>`, '<a download="0" data-count="0">'],
])('0 turns a boolean attribute off, and is a number elsewhere: %s', (value, expected) => {
  expect(String(value)).toBe(expected)
})
