import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { outlineOf, scan } from './scanner.ts'

const VALUED = new Set(['data-x'])
const IMPLIED = ['html', 'head', 'body', 'tbody', 'tr', 'p', '.']

function* elementsOf(node, withTemplates) {
  for (const child of [...(node.childNodes ?? []), ...((withTemplates && node.content?.childNodes) || [])]) {
    if (child.tagName) yield child
    yield* elementsOf(child, withTemplates)
  }
}

function namesOf({ tagName, attrs }) {
  const ofValue = {
    class: (value) => value.split(/[\t\n\f\r ]+/).map((name) => `.${name}`),
    id: (value) => `#${value}`,
  }
  const valued = attrs.filter(({ name }) => VALUED.has(name)).map(({ name, value }) => `[${name}=${value}]`)
  const others = attrs.flatMap(({ name, value }) => [`[${name}]`, ofValue[name]?.(value) ?? []].flat())
  return [tagName, ...others, ...valued].map((name) => name.toLowerCase())
}

const written = (names) => [...new Set(names)].filter((name) => !IMPLIED.includes(name)).sort()

const space = fc.constantFrom(' ', '\n', '\t ', '\r\n', '\f')
const word = fc.constantFrom(
  'a',
  'Btn',
  'md:p-2',
  'w-1/2',
  '[&amp;&gt;svg]:h-4',
  'it&#39;s',
  '&#x27;x',
  'é',
  'a\u00a0b',
)
const value = fc.oneof(
  word.map((text) => `=${text}`),
  fc.array(word).map((words) => `="${words.join(' ')} <i class='no'></body><script>"`),
  fc.array(word).map((words) => ` = '${words.join('\t')} "'`),
  fc.constant(''),
)
const attributes = fc
  .uniqueArray(fc.tuple(space, fc.constantFrom('class', 'ID', 'data-x', 'hidden', '@click', 'x"y'), value), {
    selector: ([, name]) => name,
  })
  .map((all) => all.flat().join(''))
const DECOY = '<u class="decoy"><link rel="stylesheet" href="decoy.css"></head></body>'
const inert = fc.constantFrom(
  `<!-- ${DECOY} -->`,
  `<!-- -- > ${DECOY} --!>`,
  '<!-->',
  '<!--->',
  '<?xml <u class=decoy>',
  `<script>'${DECOY}</scripts>'</script >`,
  `<SCRIPT><!-- <script> </script> ${DECOY} --></SCRIPT>`,
  `<script><!-- ${DECOY} </script>`,
  `<style>/* ${DECOY} */</style>`,
  `<title>${DECOY}</title>`,
  `<noscript>${DECOY}</noscript>`,
  ' ',
)
const { node } = fc.letrec((tie) => ({
  children: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 4 },
    inert,
    fc.constantFrom(
      'text',
      '1 < 2',
      '<3',
      `<textarea>${DECOY}</textarea>`,
      '<svg class=icon><title/><path d=1 /></svg>',
      '<svg/>',
    ),
    fc
      .tuple(fc.constantFrom('img', 'BR', 'input'), attributes, fc.constantFrom('>', ' />'))
      .map((parts) => `<${parts.join('')}`),
    fc
      .tuple(fc.constantFrom('div', 'SPAN', 'my-card', 'template'), attributes, tie('children'))
      .map(([tag, own, children]) => `<${tag}${own}>${children}</${tag}>`),
    fc.tuple(attributes, tie('children')).map(([own, children]) => `<table><td${own}>${children}</table>`),
  ),
}))
const ofHead = fc.oneof(
  inert,
  attributes.map((own) => `<link rel=stylesheet${own}>`),
  node.map((content) => `<template>${content}</template>`),
)
const pages = fc
  .tuple(
    fc.constantFrom('<!doctype html>', '<!DOCTYPE html><html lang=en><head>'),
    fc.array(ofHead),
    fc.constantFrom('</head><body>', '<body>', '<main>'),
    fc.array(node),
  )
  .map((parts) => parts.flat().join(''))

test('it finds the names, the head and the scripts that parse5 does', () => {
  const property = fc.property(pages, (html) => {
    const document = parse(html, { sourceCodeLocationInfo: true })
    const page = scan(html, VALUED)
    const live = [...elementsOf(document, false)]
    const rangeOf = ({ sourceCodeLocation }) => [sourceCodeLocation.startOffset, sourceCodeLocation.endOffset]

    expect(written(page.names.toSet())).toEqual(written([...elementsOf(document, true)].flatMap(namesOf)))
    expect(page.head.map(({ startOffset, endOffset }) => [startOffset, endOffset])).toEqual(
      live.filter(({ parentNode }) => parentNode.tagName === 'head').map(rangeOf),
    )
    expect(page.scripts.map(({ start, end }) => [start, end])).toEqual(
      live.filter(({ tagName }) => tagName === 'script').map(rangeOf),
    )
  })
  fc.assert(property, { seed: 31, numRuns: 300 })
})

test('wherever a stream stops, a tag that is added at the end of the head so far is in the head', () => {
  const property = fc.property(pages, fc.nat(), (html, cut) => {
    const { headEnd } = scan(html.slice(0, 15 + (cut % html.length)), VALUED)
    const document = parse(`${html.slice(0, headEnd)}<meta id=added>${html.slice(headEnd)}`)
    const added = [...elementsOf(document, false)].find(({ attrs }) => attrs[0]?.value === 'added')
    expect(added?.parentNode.tagName).toBe('head')
  })
  fc.assert(property, { seed: 31, numRuns: 300 })
})

test('the outline is the same as that of a whole scan', () => {
  const property = fc.property(pages, fc.constantFrom('', '</body></html>', '</HTML >'), (start, end) => {
    const html = start + end
    expect(outlineOf(html)).toEqual({ ...scan(html, VALUED), names: undefined })
    expect(outlineOf(html).bodyEnd).toBe(end ? start.length : undefined)
  })
  fc.assert(property, { seed: 31, numRuns: 300 })
})
