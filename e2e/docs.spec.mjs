// The examples of the manual and the READMEs type-check against the built packages, and their links lead somewhere.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { globSync } from 'tinyglobby'
import { root } from '../scripts/run.mjs'
import { suiteCommand } from '../testing/command.mjs'
import { copySbAdmin } from './support/sites.mjs'

const FENCED = /^(?<indent> *)(?<fence>`{3,})(?<info>.*)\n(?<code>[^]*?)^\k<indent>\k<fence>$/gm
const LINK = /\]\(<?([^\s)>]+)|^\[[^\]]+\]: +(\S+)|<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/gm
const LANGUAGES = { ts: 'ts', typescript: 'ts', js: 'js', javascript: 'js' }

const read = (file) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n')
const lineAt = (text, index) => text.slice(0, index).split('\n').length
const withoutBlocks = (text) => text.replaceAll(FENCED, (block) => block.replaceAll(/./g, ''))
const pages = globSync(['README.md', 'docs/*.md', '{packages,playground}/*/README.md'], { cwd: root }).map((file) => ({
  file,
  text: read(file),
}))

const examplesIn = ({ file, text }) =>
  [...text.matchAll(FENCED)].flatMap(({ index, groups: { info, code } }) => {
    const [name, ...marks] = info.trim().split(/\s+/)
    const language = LANGUAGES[name]
    return language && !marks.includes('fragment') ? { file, line: lineAt(text, index), language, code } : []
  })

/** Gives tsc's errors, each at its line of the page. */
function typeErrors(examples) {
  // Inside e2e, so that imports resolve as they do in a project that has installed `unladen`.
  mkdirSync(join(root, 'e2e/.scratch'), { recursive: true })
  const cwd = mkdtempSync(join(root, 'e2e/.scratch/docs-'))
  const shared = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    moduleDetection: 'force',
    allowImportingTsExtensions: true,
    types: ['node', 'vite/client', 'unladen/later/client'],
  }
  const projects = { ts: shared, js: { ...shared, allowJs: true, checkJs: true, noImplicitAny: false } }
  for (const [language, compilerOptions] of Object.entries(projects)) {
    writeFileSync(join(cwd, `${language}.json`), JSON.stringify({ compilerOptions, include: [`*.${language}`] }))
  }
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
  examples.forEach(({ language, code }, index) => writeFileSync(join(cwd, `${index}.${language}`), code))

  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--build', 'ts.json', 'js.json', '--pretty', 'false']
  const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' })
  rmSync(cwd, { recursive: true })
  const place = (_, index, line) => `${examples[index].file}:${examples[index].line + Number(line)}`
  return (stdout + stderr)
    .replaceAll(/^(\d+)\.[jt]s\((\d+),\d+\)/gm, place)
    .split(/\r?\n(?! )/)
    .filter(Boolean)
}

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

/** Checked with the real pages, to show that each kind of fault would be found. */
const faulty = {
  file: 'docs/faulty.md',
  text: [
    '[No page](missing.md), [no heading](motion.md#missing), [a page](motion.md).',
    ...['ts', 'js', 'js fragment'].map(
      (info) => `\`\`\`${info}\nimport pruneCss from 'unladen/css/vite'\npruneCss({ kep: 'a' })\n\`\`\``,
    ),
  ].join('\n'),
}

test('every example type-checks as a module of its own', () => {
  const examples = pages.flatMap(examplesIn)
  expect(examples.length).toBeGreaterThan(20)
  expect(
    typeErrors([...examples, ...examplesIn(faulty)]).sort((a, b) => a.includes('faulty') - b.includes('faulty')),
  ).toEqual([
    expect.stringMatching(/^docs\/faulty\.md:4: .*'kep'/),
    expect.stringMatching(/^docs\/faulty\.md:8: .*'kep'/),
  ])
})

test('every relative link leads to a file, and to its heading', () => {
  expect([...pages, faulty].flatMap(brokenLinks)).toEqual([
    'docs/faulty.md:1: missing.md',
    'docs/faulty.md:1: motion.md#missing',
  ])
})

test("the README's figures for first paint are the benchmark's geometric means", () => {
  const FIGURE = /[\d,]+ ms|\b\d\.\d\d\b/g
  const means = /^\| Geometric mean \|.*/m.exec(read('docs/benchmarks.md'))[0].match(FIGURE)
  const [, , , ratioToUntouched] = means
  // Paragraphs, and rows of tables.
  const passages = read('README.md').split(/\n\n|\n(?=\|)/)
  const claims = passages.filter((passage) => passage.includes('docs/benchmarks.md#first-paint'))
  const [headline] = claims
  expect(headline.match(FIGURE)).toContain(ratioToUntouched)
  expect(means).toEqual(expect.arrayContaining(claims.join().match(FIGURE)))
})

test('the summary that the README and the manual show is what the command prints', () => {
  const site = copySbAdmin(test.info().outputPath('site'))
  const args = [suiteCommand, site, '--no-cache']
  const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } })
  const printed = stdout.slice(stdout.indexOf('[unladen] Pruned'))
  // Each version of Node has its own zlib, so sizes may differ a little, and with them which page is the typical one.
  const NUMBER = /\d[\d,.]*/g
  const masked = (text) => text.replaceAll(/-[\da-f]{8}(?=\.)|page: \S+/g, '').trim()
  const wordsOf = (text) => masked(text).replaceAll(NUMBER, '#').split(/\s+/)
  const numbersOf = (text) =>
    masked(text)
      .match(NUMBER)
      .map((number) => Number.parseFloat(number.replaceAll(',', '')))

  for (const file of ['README.md', 'docs/css-report.md']) {
    const [, shown] = /^```text\n(\[unladen\] Pruned[^]*?)^```/m.exec(read(file))
    expect(wordsOf(shown), file).toEqual(wordsOf(printed))
    const ratios = numbersOf(shown).map((number, index) => (number + 1) / (numbersOf(printed)[index] + 1))
    expect(
      ratios.filter((ratio) => Math.abs(ratio - 1) > 0.1),
      file,
    ).toEqual([])
  }
})
