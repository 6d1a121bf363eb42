// The browser is the oracle: a page with no attributes added must log, once built, what it logs as written.
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, page, vites } from '../testing/project.ts'
import { serve, serveFolder, slow, startBuilt } from '../testing/site.ts'

const script = fc.record({
  kind: fc.constantFrom('file', 'file', 'file', 'inline', 'inline', 'defer', 'module', 'missing', 'sheet'),
  habit: fc.constantFrom('none', 'none', 'none', 'ready', 'load', 'state', 'throws', 'writes', 'measures'),
  inHead: fc.boolean(),
  isSlow: fc.boolean(),
})

function codeOf(id, { kind, habit }) {
  const blocks = kind === 'file' || kind === 'inline'
  const habits = {
    ready: `document.addEventListener('DOMContentLoaded', () => log('${id} ready'))`,
    load: `addEventListener('load', () => log('${id} load ' + document.readyState))`,
    state: `log(document.readyState)`,
    throws: 'throw 0',
    writes: blocks && `document.write('<script>log("${id} wrote")<\\/script>')`,
    measures: `log(getComputedStyle(document.documentElement).getPropertyValue('--' + window.lastSheet))`,
  }
  return `log('${id}'); ${habits[habit] || ''}`
}

function sitePage(drawn, number) {
  const files = {}
  const rules = {}
  const parts = { head: '', body: '' }
  // Vite merges a page's modules, so one that throws would take the others with it.
  const module = drawn.find(({ kind }) => kind === 'module')
  for (const [index, one] of drawn.entries()) {
    const { kind, inHead, isSlow } = one
    if (kind === 'module' && one !== module) continue
    const id = `p${number}s${index}`
    const file = `${id}.${kind === 'sheet' ? 'css' : 'js'}`
    const code = codeOf(id, one)
    if (kind !== 'missing') files[file] = kind === 'sheet' ? `:root { --${id}: in }` : code
    if (isSlow) rules[file] = rules[`page${number}${file.slice(id.length)}`] = slow
    const attribute = { defer: 'defer', module: 'type="module"' }[kind] ?? ''
    const tags = {
      inline: `<script>${code}</script>`,
      sheet: `<link rel="stylesheet" href="${file}"><script>lastSheet = '${id}'</script>`,
    }
    parts[inHead ? 'head' : 'body'] += tags[kind] ?? `<script ${attribute} src="${file}"></script>`
  }
  const path = `page${number}.html`
  // A chain is run in one way if it ends the page, and in another if it does not.
  files[path] = page(
    `${parts.body}${number % 2 ? '<p></p>' : ''}<script>addEventListener('pageshow', () => log('end'))</script>`,
    parts.head,
  )
  return { path, files, rules }
}

test('random pages run as they did', async () => {
  const drawn = fc.sample(fc.array(script, { minLength: 3, maxLength: 8 }), { seed: 2, numRuns: 12 })
  const pages = drawn.map(sitePage)
  const root = createProject(Object.assign({}, ...pages.map(({ files }) => files)))
  const written = await serve(() => serveFolder(root))
  onTestFinished(written.close)
  const built = await startBuilt(vites['Vite 8'], root)
  onTestFinished(built.close)

  const logOf = async (site, path, rules) => {
    const { tab, logged } = await site.open(`/${path}`, { rules })
    await tab.waitForFunction(`window.logged?.includes('end')`)
    return logged()
  }
  for (const { path, files, rules } of pages) {
    expect.soft(await logOf(built, path, rules), files[path]).toEqual(await logOf(written, path))
  }
})
