import { expect, test } from 'vitest'
import { sriHashOf } from '#shared/support/hash'
import { sriHashesInFile, replaceSriHashes } from './sri.ts'

const texts = Array.from({ length: 99 }, (_, index) => sriHashOf(String(index)))
const old = texts.find((sriHash) => sriHash.includes('+') && sriHash.includes('/'))
const [one, two] = texts

test.each([
  ['as it is', old],
  ['with decimal references', old.replaceAll('+', '&#43;').replace('=', '&#061;')],
  ['with hexadecimal references', old.replaceAll('/', '&#x2F;').replace('=', '&#x3D;')],
  ['with named references', old.replaceAll('+', '&plus;').replaceAll('/', '&sol;').replace('=', '&equals;')],
  ['escaped for JSON', old.replaceAll('/', '\\/').replaceAll('+', '\\u002B').replace('=', '\\u003d')],
  ['for URLs, without padding', old.replaceAll('+', '-').replaceAll('/', '_').replace('=', '')],
  ['in capitals', old.replace('sha', 'SHA')],
])('an SRI hash written %s is found and updated', (_how, written) => {
  for (const encoding of ['utf8', 'utf16le'])
    expect(sriHashesInFile(Buffer.from(`\ufeffintegrity="${written}"`, encoding))).toEqual([old])
  expect(replaceSriHashes(`integrity="${written}"`, new Map([[old, [one]]]))).toBe(`integrity="${one}"`)
})

test.each([
  [`integrity="${old}"`, `integrity="${one} ${two}"`],
  [`integrity='${old}'`, `integrity='${one} ${two}'`],
  [`<link integrity=${old} rel=stylesheet>`, `<link integrity="${one} ${two}" rel=stylesheet>`],
  [`style-src '${old}'`, `style-src '${one}' '${two}'`],
  [`style-src &#39;${old}&#39;`, `style-src &#39;${one}&#39; &#39;${two}&#39;`],
])('one SRI hash becomes two in %s', (before, after) => {
  expect(replaceSriHashes(before, new Map([[old, [one, two]]]))).toBe(after)
})
