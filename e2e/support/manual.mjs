// The project's Markdown pages, and the examples in them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { root } from '../../scripts/run.mjs'

export const FENCED = /^(?<indent> *)(?<fence>`{3,})(?<info>.*)\n(?<code>[^]*?)^\k<indent>\k<fence>$/gm

export const read = (file) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n')
export const lineAt = (text, index) => text.slice(0, index).split('\n').length

export const pages = globSync(['*.md', 'docs/*.md', '{packages,playground}/*/README.md'], { cwd: root }).map(
  (file) => ({ file, text: read(file) }),
)

/** A word after the language, as in "js browser", is the example's `mark`. It says where the example can run. */
const examplesIn = ({ file, text }) =>
  [...text.matchAll(FENCED)].map(({ index, groups: { info, code } }) => {
    const [language, mark] = info.trim().split(/\s+/)
    return { file, line: lineAt(text, index), language, mark, code }
  })

export const examples = pages.flatMap(examplesIn)
