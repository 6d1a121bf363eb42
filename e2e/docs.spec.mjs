// The manual's links lead somewhere, and the README's figures are the measured ones.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { root } from '../scripts/run.mjs'
import { suiteCommand } from '../testing/command.mjs'
import { examples, FENCED, lineAt, pages, read } from './support/manual.mjs'
import { copySbAdmin } from './support/sites.mjs'

const LINK = /\]\(<?([^\s)>]+)|^\[[^\]]+\]: +(\S+)|<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/gm

const withoutBlocks = (text) => text.replaceAll(FENCED, (block) => block.replaceAll(/./g, ''))

/** As GitHub names them. */
const anchorsOf = (text) =>
  [...withoutBlocks(text).matchAll(/^#+ +(.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function brokenLinks({ file, text }) {
  const prose = withoutBlocks(text).replaceAll(/`.*?`/g, 'code')
  return [...prose.matchAll(LINK)].flatMap((match) => {
    const url = match.slice(1).find(Boolean)
    if (/^(?:[a-z]+:|\/\/)/.test(url)) return []
    const [path, anchor] = decodeURI(url).split('#')
    const target = path ? join(dirname(file), path) : file
    const leadsSomewhere =
      existsSync(join(root, target)) && (!anchor || !target.endsWith('.md') || anchorsOf(read(target)).includes(anchor))
    return leadsSomewhere ? [] : `${file}:${lineAt(prose, match.index)}: ${url}`
  })
}

test('every relative link leads to a file, and to its heading', () => {
  const faulty = { file: 'docs/faulty.md', text: '[a](missing.md), [b](motion.md#missing), [c](motion.md).' }
  expect([...pages, faulty].flatMap(brokenLinks)).toEqual([
    'docs/faulty.md:1: missing.md',
    'docs/faulty.md:1: motion.md#missing',
  ])
})

test('every source file that ARCHITECTURE.md names exists', () => {
  const named = read('ARCHITECTURE.md').matchAll(/`(later|css|unladen|walker|shared)\/([\w./-]*(?:\/|\.ts))`/g)
  const paths = [...named].map(([, name, path]) => `packages/${name}/src/${path}`)
  expect(paths.length).toBeGreaterThan(20)
  expect(paths.filter((path) => !existsSync(join(root, path)))).toEqual([])
})

test("the README's figures are those of the benchmarks page", () => {
  const rows = read('docs/benchmarks.md')
    .split('\n')
    .map((line) => line.split(/ ?\| ?/).slice(1, -1))
  const rowsNamed = (label) => rows.filter(([first]) => first === label).map((cells) => cells.slice(1))
  const [[untouched, beasties, unladen, ratio], [kilobytes]] = rowsNamed('Geometric mean')
  const [untouchedKb, beastiesKb, unladenKb] = kilobytes.split(' / ')
  const [[ourTime, ourMemory]] = rowsNamed('Unladen')
  const [[theirTime, theirMemory]] = rowsNamed('Beasties')

  // Each paragraph or row of a table that links the page.
  const claims = read('README.md')
    .split(/\n\n|\n(?=\|)/)
    .filter((passage) => passage.includes('docs/benchmarks.md#'))
    .map((passage) => passage.replaceAll(/\s+/g, ' ').match(/\d(?:[\d,.]*\d)?(?: (?:ms|s|MB)\b)?/g))
  expect(claims).toEqual([
    [ratio, unladen, untouched],
    [unladen, beasties, untouched],
    [unladenKb, beastiesKb, untouchedKb],
    [ourTime, ourMemory, theirTime, theirMemory],
  ])
})

test('the summary that the README shows is what the command prints', () => {
  const site = copySbAdmin(test.info().outputPath('site'))
  const args = [suiteCommand, site, '--no-cache']
  const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } })
  const shown = examples.find(({ file, language }) => file === 'README.md' && language === 'text').code
  const start = stdout.indexOf(shown.slice(0, '[unladen] Pruned'.length))
  expect(start, stdout).not.toBe(-1)
  // The README has only the first lines.
  const printed = stdout.slice(start).split('\n', shown.trim().split('\n').length).join('\n')

  // Each version of Node has its own zlib, so sizes may differ a little, and with them which page is the typical one.
  const NUMBER = /\d[\d,.]*/g
  const masked = (text) => text.replaceAll(/page: \S+/g, '').trim()
  const wordsOf = (text) => masked(text).replaceAll(NUMBER, '#').split(/\s+/)
  const numbersOf = (text) =>
    masked(text)
      .match(NUMBER)
      .map((number) => Number.parseFloat(number.replaceAll(',', '')))
  expect(wordsOf(shown)).toEqual(wordsOf(printed))
  const ratios = numbersOf(shown).map((number, index) => (number + 1) / (numbersOf(printed)[index] + 1))
  expect(ratios.filter((ratio) => Math.abs(ratio - 1) > 0.1)).toEqual([])
})
