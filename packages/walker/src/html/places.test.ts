import fc from 'fast-check'
import { parse, parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { html as markup, raw, respond, scriptJson } from '../index.ts'

const template = (pieces, values) => markup(Object.assign([...pieces], { raw: pieces }), ...values)

/** Every element and attribute name of a page, in order. */
function shapeOf(node) {
  const own = node.tagName ? [`<${node.tagName}`, ...node.attrs.map(({ name }) => name)] : []
  return [...own, ...((node.content ?? node).childNodes ?? []).flatMap(shapeOf)]
}

const attack = fc
  .array(fc.constantFrom(...'<>"\'`=/ \n-!]', '--', ' evil=1 ', '<evil>', '/script ', '</style>', '-->', ']]>', 'x'), {
    maxLength: 6,
  })
  .map((bits) => `${bits.join('')} evil=1 ${bits.join('')}`)

describe('no value adds an element or attribute', () => {
  const slot = Symbol('value')
  const nest = (...items) => ({ items })
  /** Builds nested templates from a tree of fixed text, slots and subtrees. */
  function fill({ items }, value, wrap = (each) => each) {
    const pieces = ['']
    const values = []
    for (const item of items) {
      if (typeof item === 'string') pieces.push(pieces.pop() + item)
      else {
        values.push(wrap(item === slot ? value : 'raw' in item ? raw(item.raw) : fill(item, value, wrap)))
        pieces.push('')
      }
    }
    return template(pieces, values)
  }

  /** Cuts a list of tokens into templates at random, with no regard for tags or quotes. */
  const cutUp = (tokens, cuts) => {
    const stack = [[]]
    tokens.forEach((token, index) => {
      const cut = cuts[index % cuts.length]
      if (cut === 0) stack.push([])
      stack.at(-1).push(cut === 2 && typeof token === 'string' ? { raw: token } : token)
      if (cut === 1 && stack.length > 1) stack.at(-2).push(nest(...stack.pop()))
    })
    while (stack.length > 1) stack.at(-2).push(nest(...stack.pop()))
    return nest(...stack[0])
  }

  const tags = 'svg math style script title textarea noscript select foreignObject desc mi xmp iframe p div table pre'
  const oddities = ['<style/>', '<script/>', '<title/>', '<!-->', '<!--->', '<!--', '-->', '--!>', '<![CDATA[', ']]>']
  const fragments = fc.oneof(
    fc.constantFrom(...tags.split(' ').flatMap((tag) => [[`<${tag}>`], [`<${tag}>`], [`</${tag}>`]])),
    fc.constantFrom(...oddities.map((each) => [each]), ['<?'], ['>'], ['a < b'], ['<a b="'], ["<a b='"], ['">']),
    fc.constantFrom(
      [slot],
      ['<input ', 'value=', slot, '>'],
      ['<input ', 'a = ', slot, ' b="', slot, '"', '/>'],
      ['<a b=x', slot, "y c='", slot, "'>"],
      ['<i title=">" id=', slot, slot, '>'],
      ['<!-- ', slot, '> <b> -->'],
    ),
  )
  const tree = fc
    .tuple(fc.array(fragments, { maxLength: 12, size: 'max' }), fc.array(fc.nat(6), { minLength: 5, maxLength: 11 }))
    .map(([list, cuts]) => cutUp(list.flat(), cuts))

  test('in any soup of templates, with scripts on or off', () =>
    fc.assert(
      fc.property(tree, attack, fc.boolean(), (items, value, scriptingEnabled) => {
        const shape = (text) => shapeOf(parse(String(fill(items, text)), { scriptingEnabled }))
        const [harmless, hostile] = [shape('harmless'), shape(value)]
        // Where the soup puts a value in a name, that one name differs.
        const names = (list, word) => list.map((name) => (name.includes(word) ? '(the value)' : name))
        expect(names(hostile, 'evil')).toEqual(names(harmless, 'harmless'))
      }),
      { seed: 15, numRuns: 4000 },
    ))

  test('in well-formed templates, where each value also arrives whole, streamed or not', () => {
    const attribute = (name) =>
      fc.constantFrom([`${name}=`, slot], [`${name}="`, slot, '"'], [`${name}='`, slot, "'"], [`${name}=`, nest(slot)])
    const maybeNested = (items) =>
      fc.tuple(items, fc.nat(2)).map(([list, n]) => [list, [nest(...list)], [nest(nest(...list))]][n])
    const { content } = fc.letrec((tie) => ({
      element: fc
        .tuple(maybeNested(attribute('a')), maybeNested(attribute('b')), tie('content'))
        .map(([a, b, inner]) => ['<span ', ...a, ' ', ...b, '>', ...inner, '</span>']),
      content: maybeNested(
        fc.oneof(
          { maxDepth: 4 },
          fc.constantFrom([slot], ['<textarea>', slot, '</textarea>'], ['<pre>', nest(slot), '</pre>']),
          tie('element'),
          tie('element').map((inner) => ['<!-->', ...inner, '<svg><style/><g a=', slot, '/></svg>']),
        ),
      ),
    }))
    const valuesOf = (node) => [
      ...(node.attrs ?? []).map(({ value }) => value),
      ...(node.value ? [node.value] : []),
      ...(node.childNodes ?? []).flatMap(valuesOf),
    ]
    return fc.assert(
      fc.asyncProperty(content, attack, async (items, value) => {
        const page = String(fill(nest(...items), value))
        expect(shapeOf(parseFragment(page))).toEqual(shapeOf(parseFragment(String(fill(nest(...items), 'x')))))
        expect(new Set(valuesOf(parseFragment(page)))).toEqual(new Set([value]))
        expect(await respond(fill(nest(...items), value, (each) => Promise.resolve(each))).text()).toBe(page)
      }),
      { seed: 15, numRuns: 400 },
    )
  })
})

const text = 'x onfocus=go()'
test.each([
  [markup`<input ${markup`value=${text}`}>`, '<input value="x onfocus=go()">'],
  [markup`<input ${[markup`a=${1}`, markup`b=${2}`]}>`, '<input a="1"b="2">'],
  [markup`<svg><style/><a b=${text}>`, '<svg><style/><a b="x onfocus=go()">'],
  [markup`<!--><a b=${text}>-->`, '<!--><a b="x onfocus=go()">-->'],
  [markup`${raw('<a b=')}${text}>`, '<a b="x onfocus=go()">'],
  [markup`<a title="${markup`<b c="${text}">`}">`, '<a title="<b c=&quot;x onfocus=go()&quot;>">'],
  [markup`1 <${'img src'}>`, '1 <&#105;mg src>'],
  [markup`<${'h1'} id=${'a b'}></${'h1'}><h${2}>`, '<h1 id="a b"></h1><h2>'],
  [markup`<script>i<${'/script '}</script>`, '<script>i<&#47;script </script>'],
  [
    markup`<svg><title>a</title><path></svg><script>if (a<b) c = ${scriptJson('d e')}</script>`,
    '<svg><title>a</title><path></svg><script>if (a<b) c = "d e"</script>',
  ],

  [markup`<input checked=${false} disabled="${null}" READONLY='${undefined}'>`, '<input>'],
  [markup`<input checked=${true} ${markup`hidden=${false}`}/>`, '<input checked="true"  />'],
  [markup`<a b=c hidden="${false}"/><a hidden="${false}"id="a">`, '<a b=c /><a id="a">'],
  [markup`<a class="a ${false}" style="${false}" href=${false} title=${null}>`, '<a class="a ">'],
  [markup`<a aria-hidden=${false} draggable="${false}">`, '<a aria-hidden="false" draggable="false">'],
  [markup`<a href="?on=${false}" data-${'a'}="${null}">`, '<a href="?on=false" data-a="">'],
  [markup`<x alt=${null} value="${null}" sandbox="${false}" id=${''}>`, '<x alt="" value="" sandbox="" id="">'],
  [markup`<input ${'checked'}=${false} ${'id'}="${'a'}">`, '<input  id="a">'],
  [markup`<input ${false} ${'checked'}>`, '<input  checked>'],

  [markup`<textarea name=${'a'}>${''}${'\nb'}${'\nc'}</textarea>`, '<textarea name="a">\n\nb\nc</textarea>'],
  [markup`<pre>${'\r\nb'}</pre><pre>\n${'\nb'}</pre><p>${'\nb'}`, '<pre>\n\r\nb</pre><pre>\n\nb</pre><p>\nb'],
])('%s', (page, expected) => expect(String(page)).toBe(expected))

test('an attribute whose value is promised is left out too', async () => {
  expect(await respond(markup`<input checked=${Promise.resolve(false)}>`).text()).toBe('<input>')
})

test('a template that is folded over a long list does not overflow the stack', () => {
  const page = Array.from({ length: 50_000 }).reduce((before) => markup`${before}<br>`, markup``)
  expect(String(page)).toHaveLength(200_000)
})
