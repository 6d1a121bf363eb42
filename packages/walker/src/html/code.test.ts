// A value must not run as code: in a URL, in an event handler or in a script.
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { html as markup, raw, respond, scriptJson } from '../index.ts'

const template = (pieces, values) => markup(Object.assign([...pieces], { raw: pieces }), ...values)
const elementOf = (page) => parseFragment(String(page)).childNodes[0]
const script = 'javascript:go()'

describe('a URL', () => {
  test.each([
    [markup`<a href="${script}">`, '<a href="about:invalid">'],
    [
      markup`<a id=a HREF=${' \x01Java\tScript:go()'} title=${script}>`,
      `<a id=a HREF="about:invalid" title="${script}">`,
    ],
    [
      markup`<form action='${script}'><button formaction=${script}>`,
      `<form action='about:invalid'><button formaction="about:invalid">`,
    ],
    [markup`<iframe ${'src'}="${markup`${script}`}">`, '<iframe src="about:invalid">'],
    [
      markup`<a href="${new URL(script)}" xlink:href="${[script]}">`,
      '<a href="about:invalid" xlink:href="about:invalid">',
    ],
    [markup`<svg><animate values="/a;${'/b;javascript:go()'}">`, '<svg><animate values="/a;about:invalid">'],
    [markup`<a href="${'javascript'}://${'%0Ago()'}">`, '<a href="javascriptabout:invalid#://%0Ago()">'],
    [
      markup`<a href="/go?to=${script}" src="${'java'}" data="${'script:'}">`,
      `<a href="/go?to=${script}" src="java" data="script:">`,
    ],
    [
      markup`<a href="${'mailto:a@example.org'}" src="${'javascript.html'}">`,
      '<a href="mailto:a@example.org" src="javascript.html">',
    ],
    [markup`<a href="javascript:go(${1})" src="${raw(script)}">`, `<a href="javascript:go(1)" src="${script}">`],
    [markup`<a href="javascript:go(${scriptJson('%22')})">`, '<a href="javascript:go(&quot;\\u002522&quot;)">'],
  ])('%s', (page, expected) => expect(String(page)).toBe(expected))

  test('is no script however it is cut into values and text, and is otherwise left as it is', () => {
    const spelling = fc.constantFrom(
      script,
      ' jAva\nscript:go()',
      'java&#115;cript:go()',
      'javascript&colon;go()',
      'javas/cript:a',
      'https://a/?b&c',
    )
    const cuts = fc.uniqueArray(fc.nat(22), { maxLength: 5 }).map((list) => list.toSorted((a, b) => a - b))
    const property = fc.asyncProperty(spelling, cuts, fc.constantFrom('"', "'"), async (url, at, quote) => {
      // The first part is a value, and text of the template and values take turns from there.
      const parts = [0, ...at].map((start, index) => url.slice(start, at[index]))
      if (parts.length % 2 === 1) parts.push('')
      const pieces = [`<a href=${quote}`, ...parts.filter((_, index) => index % 2 === 1)]
      pieces.push(`${pieces.pop()}${quote}>`)
      const values = parts.filter((_, index) => index % 2 === 0)
      const page = String(template(pieces, values))
      const { value } = elementOf(page).attrs[0]
      expect(new URL(value, 'http://localhost').protocol).not.toBe('javascript:')
      if (url.includes('/')) expect(value).toBe(url)
      const promised = values.map((each) => Promise.resolve(each))
      expect(await respond(template(pieces, promised)).text()).toBe(page)
    })
    return fc.assert(property, { seed: 32, numRuns: 1000 })
  })
})

describe('an event handler', () => {
  test.each([
    () => markup`<a onclick="go('${'a'}')">`,
    () => markup`<a ONCLICK=${'go()'}>`,
    () => markup`<a on${'click'}="${'a'}">`,
    () => markup`<a ${markup`onclick="${markup`go(${['a']})`}"`}>`,
    () => markup`<a href="javascript:go('${'a'}')">`,
  ])('refuses a string: %s', (make) => expect(() => String(make())).toThrow(/could run as code.*scriptJson/))

  test('takes numbers, JSON and code of your own', () => {
    const page = markup`<a onclick="go(${1}, ${true}, ${scriptJson(`"'`)}); ${raw('stop()')}" onblur=${null} online=${'a'} once=${'b'}>`
    expect(elementOf(page).attrs.map(({ value }) => value)).toEqual([`go(1, true, "\\"'"); stop()`, 'a', 'b'])
  })
})

describe('a string in a script', () => {
  const code = fc.string({ unit: fc.constantFrom('go', '()', '`', '${', '}', '\\', '\n', ';', '=', '+', ' ', 'a') })
  const run = (page) => {
    const calls = []
    const scope = { go: () => calls.push('go'), a: 1 }
    try {
      runInNewContext(elementOf(page).childNodes[0].value, scope)
    } catch {
      // A value that is not between quotes is mostly a syntax error.
    }
    return { calls, result: scope.result }
  }

  test('arrives whole between quotes, and does not run outside them', () =>
    fc.assert(
      fc.property(code, fc.constantFrom("'", '"', '`', ''), (value, quote) => {
        const { calls, result } = run(
          template([`<script type="module">result = ${quote}`, `${quote}</script>`], [value]),
        )
        expect(calls).toEqual([])
        if (quote) expect(result).toBe(value)
      }),
      {
        seed: 32,
        numRuns: 200,
        examples: [
          ['go()', ''],
          ['${go()}', '`'],
        ],
      },
    ))

  test('is plain text in a template for the client', () => {
    const page = markup`<script type="text/template" id=${'a'}><p>${'(a)'}</p></script><script>${'(a)'}</script>`
    expect(String(page)).toBe('<script type="text/template" id="a"><p>(a)</p></script><script>\\u0028a\\u0029</script>')
  })
})
