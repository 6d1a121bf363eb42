import { expect, test } from 'vitest'
import { dispatch, has, validator } from '../index.ts'

const says = (word) => () => word

test('the most specific implementation runs, and the fallback last', () => {
  const kind = dispatch()
    .add(null, says('fallback'))
    .add(validator().has('a').has('b'), says('ab'))
    .add(has('a'), says('a'))
    .add(has('a', 2).has('b'), says('a is 2'))
  expect([{ a: 1 }, { a: 1, b: 1 }, { a: 2, b: 1 }, {}].map((each) => kind(each))).toEqual([
    'a',
    'ab',
    'a is 2',
    'fallback',
  ])
  expect(kind.add([null], says('anything'))({})).toBe('anything')
})

test('arguments are compared from the left', () => {
  const pick = dispatch()
    .add([has('a'), has('x').has('y').has('z')], says('right'))
    .add([has('a').has('b'), null], says('left'))
    .add([has('a').has('b'), has('x')], says('both'))
  expect(pick({ a: 1 }, { x: 1, y: 1, z: 1 })).toBe('right')
  expect(pick({ a: 1, b: 1 }, {})).toBe('left')
  expect(pick({ a: 1, b: 1 }, { x: 1, y: 1, z: 1 })).toBe('both')
})

test('a string or RegExp matches its argument, the string first', () => {
  const route = dispatch()
    .add([/\.json$/g, 'GET'], says('json'))
    .add(['/index.json', 'GET'], says('index'))
    .add(null, says('none'))
  const paths = ['/a.json', '/a.json', '/index.json', '/index.jsonp', ['/a.json']]
  expect(paths.map((path) => route(path, 'GET'))).toEqual(['json', 'json', 'index', 'none', 'none'])
  expect(route('/a.json', 'POST')).toBe('none')
})

test('arguments and `this` are passed on', () => {
  const object = {
    sum: dispatch().add(null, function (a, b) {
      return this.start + a + b
    }),
    start: 1,
  }
  expect(object.sum(2, 3)).toBe(6)
})

test('a tie and no match name the candidates', () => {
  const kind = dispatch().add(has('a'), says()).add(has('b'), says()).add(has('c'), says())
  expect(() => kind({ a: 1, b: 1 })).toThrow(/equally specific: has\("a"\) \(.*\) and has\("b"\) \([^)]*\)\. Add/)
  expect(() => kind(7)).toThrow(/nothing fits \(7\).*has\("a"\).*has\("b"\).*has\("c"\)/)
  expect(kind.add(has('a').has('b'), says('settled'))({ a: 1, b: 1 })).toBe('settled')
})

test('a condition given twice counts once, and adding one leaves the validator as it was', () => {
  const a = has('a')
  a.has('b')
  expect(a.test({ a: 1 })).toBe(true)
  expect(() => dispatch().add(a, says()).add(a.has('a'), says())({ a: 1 })).toThrow('equally specific')
})

test('has is false for null and primitives, and true of inherited and undefined properties', () => {
  for (const value of [null, undefined, 'text', 0, true, Symbol()]) expect(has('toString').test(value)).toBe(false)
  expect(has('size').test(new Map())).toBe(true)
  expect(has('a').test({ a: undefined })).toBe(true)
})
