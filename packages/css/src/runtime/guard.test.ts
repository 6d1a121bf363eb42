import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { htmlResponse } from '../testing/runtime.ts'
import { createRuntime } from './main.ts'

const file = { swap: ['-new.css', '-old.css'], pattern: String.raw`\.cms|\[data-plan=team]`, integrity: 'sha256-O' }
const runtimeWith = ({ isInCode = false, hydratesDocument = false } = {}) =>
  createRuntime({
    guard: {
      initScript: 'start()',
      attributes: ' async src="/a/unladen-guard-1.js"',
      integrity: 'sha256-G',
      files: [{ ...file, isInCode }],
      valued: ['data-plan'],
    },
    scriptHashes: ['sha256-S', 'sha256-G'],
    hydratesDocument,
  })
const { optimizeResponse } = runtimeWith()
const edit = (html, policy = '', { pageEditor } = runtimeWith()) =>
  pageEditor
    .page(html, { url: '/', policies: [policy] })
    .parts.map((part) => part.text ?? part)
    .join('')
const policyOf = async (policy, name = 'content-security-policy') =>
  (await optimizeResponse(htmlResponse('<html><body>', { [name]: policy }))).headers.get(name)

const INIT = '<script data-unladen>start()</script>'
const TAG = '<script data-unladen async src="/a/unladen-guard-1.js" data-unladen-short></script>'
const LINK = '<link href="../a/app-new.css?v" rel="stylesheet">'
const ORIGINAL = '<link data-unladen rel="stylesheet" href="../a/app-old.css?v">'
const FALLBACK = `<noscript data-unladen>${ORIGINAL}</noscript>`

test.each([
  [
    `<!doctype html><html><head><title><p></title>${LINK}</head><body>`,
    `<!doctype html><html><head><title><p></title>${INIT}${LINK}${FALLBACK}${TAG}</head><body>`,
  ],
  [
    `\ufeff<!DOCTYPE html><!-- </head> --><script>'</head>'</script><p>é`,
    `\ufeff<!DOCTYPE html><!-- </head> --><script>'</head>'</script>${INIT}${TAG}<p>é`,
  ],
  [`<html>${LINK}<meta charset="utf-8">Hello`, `<html>${LINK}${FALLBACK}<meta charset="utf-8">${INIT}${TAG}Hello`],
  [`${LINK}<li>A fragment</li>`, `${LINK}<li>A fragment</li>`],
])('%s, whole and a byte at a time', async (before, after) => {
  expect(edit(before)).toBe(after)
  expect(edit(after)).toBe(after)
  const bytes = [...Buffer.from(before)].map((byte) => Uint8Array.of(byte))
  const response = await optimizeResponse(htmlResponse(ReadableStream.from(bytes)))
  expect(Buffer.from(await response.arrayBuffer()).toString()).toBe(after)
})

test.each(['<p class="x CMS">', '<p data-plan="team">'])('for %s the original is linked instead', (body) => {
  expect(edit(`<html>${LINK}${body}`)).toBe(`<html>${INIT}${LINK.replace('new', 'old')}${TAG}${body}`)
})

test('where code knows the pruned stylesheet, or hydrates its link, the original follows it', () => {
  const page = `<html>${LINK}<title></title><p class=cms>`
  expect(edit(page, '', runtimeWith({ isInCode: true }))).toBe(
    `<html>${INIT}${LINK}${ORIGINAL}<title></title>${TAG}<p class=cms>`,
  )
  expect(edit(page, '', runtimeWith({ hydratesDocument: true }))).toBe(
    `<html>${LINK}<title></title>${ORIGINAL}${TAG.replace(' data-unladen-short', '')}<p class=cms>`,
  )
  expect(edit(page.replace('?v"', '?v" data-turbo-track="reload"'))).toContain(ORIGINAL)
  expect(edit(page.replace('?v"', '?v" integrity="sha256-N"'))).toContain('app-old.css?v" integrity="sha256-O">')
})

const CHECKED = LINK.replace('>', ' media="(width>=1px)" integrity="sha256-N">')
const PRELOAD = '<link rel="preload" as="style" href="/a/app-new.css">'
const swapped = (html) => html.replaceAll('new.css?v', 'old.css?v').replace('sha256-N', 'sha256-O')

const withoutScripts = (html) => html.replaceAll(/<script data-unladen.*?<\/script>/g, '')
const SHEETS = [LINK, '<style>p::after{content:"é"}</style>', '<link rel=stylesheet href=b.css>', '<style>b{}</style>']
const SHADOW = '<x-a><template shadowrootmode=open><style>p{display:none}</style></template></x-a>'
const BODY = `<p>${PRELOAD}<style>p{}</style>${SHEETS.slice(0, 3).join(SHADOW)}<noscript>${SHEETS[3]}</noscript>`
const inNoscript = (sheet) => `<noscript data-unladen>${swapped(sheet)}</noscript>`
const AT_END = SHEETS.map(inNoscript).join('')

test('a link in the body or in a <noscript> leads to the original', () => {
  const pages = [
    `<html><p>${LINK}`,
    `<html><p><template shadowrootmode=open>${LINK}</template>`,
    `<html><noscript>${LINK}</noscript><p><noscript><b>${CHECKED}</b></noscript>`,
  ]
  expect(pages.map((page) => withoutScripts(edit(page)))).toEqual(pages.map(swapped))
})

test.each([{ isInCode: true }, { hydratesDocument: true }])(
  'with %o it keeps its URL, and the body ends with its original and the stylesheets after it',
  (options) => {
    const edited = edit(`<html>${BODY}<style>/*</noscript>*/</style></body>`, '', runtimeWith(options))
    expect(withoutScripts(edited)).toBe(`<html>${BODY}<style>/*</noscript>*/</style>${AT_END}</body>`)
    expect(edit(edited, '', runtimeWith(options))).toBe(edited)
  },
)

/** Sends each part only when all that can be read of those before it has been, and gives what was read in between. */
async function streamed(parts, headers) {
  let source
  const body = new ReadableStream({ start: (controller) => (source = controller) })
  source.enqueue(Buffer.from(parts[0]))
  const response = await optimizeResponse(htmlResponse(body, headers))
  const read = ['']
  const reading = (async () => {
    for await (const chunk of response.body) read[read.length - 1] += Buffer.from(chunk)
  })()
  for (const part of [...parts.slice(1), undefined]) {
    await setImmediate()
    read.push('')
    if (part === undefined) source.close()
    else source.enqueue(Buffer.from(part))
  }
  await reading
  return read.map(withoutScripts)
}

test.each([0, 20, BODY.indexOf(LINK) + 3, BODY.indexOf('::after'), BODY.length])(
  'a stream that pauses %i characters into such a body is not held up, and ends in the same way',
  async (cut) => {
    const parts = [`<html><p>${BODY.slice(0, cut)}`, BODY.slice(cut)]
    expect(await streamed(parts)).toEqual([...parts, AT_END])
  },
)

test('where scripts are forbidden, only what came from a <noscript> is in one', async () => {
  const parts = ['<html><p>', CHECKED, `<noscript>${LINK}</noscript>`]
  const policy = { 'content-security-policy': "script-src 'none'" }
  expect(await streamed(parts, policy)).toEqual([...parts, swapped(CHECKED) + inNoscript(LINK)])
})

test.each([`<script>'${LINK}'</script>`, `${LINK}<textarea>`])('nothing follows %s', async (rest) => {
  expect(await streamed(['<html><p>', rest])).toEqual(['<html><p>', rest, ''])
})

test('a link that is not ASCII is not copied, but leads to the original', async () => {
  const page = `<html>${LINK.replace('/a/', '/café/')}<p>`
  const edited = await (await optimizeResponse(htmlResponse(page))).text()
  expect(edited).toBe(swapped(page).replace('<html>', `<html>${INIT}`).replace('<p>', `${TAG}<p>`))
})

test('a template that has the guard gets no second one, but the original that its content needs', () => {
  const head = (original) => `<html>${INIT}${LINK}${original}${FALLBACK}${TAG}`
  const edited = edit(`${head('')}<p class=cms>`, '', runtimeWith({ isInCode: true }))
  expect(edited).toBe(`${head(ORIGINAL)}<p class=cms>`)
  expect(edit(edited)).toBe(edited)
})

test('under a policy that forbids scripts there can be no guard, so the original is linked', () => {
  expect(edit(`<html>${LINK}<p>${LINK}`, "script-src 'none'")).toBe(`<html>${LINK}<p>${LINK}`.replaceAll('new', 'old'))
  expect(edit(`<html>${LINK.replace('>', ' integrity="sha256-N">')}`, "script-src 'none'")).toBe(
    `<html>${LINK.replace('new', 'old').replace('>', ' integrity="sha256-O">')}`,
  )
})

test('that holds for a link which is sent before the head is complete', async () => {
  const body = new ReadableStream({ start: (controller) => controller.enqueue(`<html>${LINK}<title>`) })
  const response = await optimizeResponse(htmlResponse(body, { 'content-security-policy': "script-src 'none'" }))
  const { value } = await response.body.getReader().read()
  expect(Buffer.from(value).toString()).toBe(`<html>${LINK.replace('new', 'old')}`)
})

test.each(['amp', '⚡'])('a page with <html %s> gets no script', async (name) => {
  const page = `<html ${name}><p>`
  expect([edit(page), await (await optimizeResponse(htmlResponse(page))).text()]).toEqual([page, page])
})

test('the original of an alternate stylesheet is an alternate one too', () => {
  expect(
    edit('<html><link rel="alternate stylesheet" title="Dark" id="dark" href="/app-new.css"><p class=cms>'),
  ).toContain('<link data-unladen rel="alternate stylesheet" title="Dark" href="/app-old.css">')
})

test.each([
  [`style-src 'nonce-css'; script-src 'strict-dynamic' 'nonce-js'`, 'js'],
  [`script-src 'nonce-inline'; script-src-elem 'nonce-js'`, 'js'],
  [`default-src 'nonce-all'`, 'all'],
])('under %s the scripts have the nonce %s, and the policy stays', async (policy, nonce) => {
  const head = edit(`<html>${LINK.replace('>', ' nonce="css">')}`, policy)
  expect([...head.matchAll(/<script[^>]* nonce="(\w+)"/g)].map((match) => match[1])).toEqual([nonce, nonce])
  expect(head).toContain('nonce="css" href="../a/app-old.css?v">')
  expect(await policyOf(policy)).toBe(policy)
})

test.each([`default-src 'none'; script-src 'self'`, `style-src 'nonce-css'; script-src 'self'`])(
  '%s gets the hashes, also where it only reports',
  async (policy) => {
    expect(await policyOf(policy)).toBe(`${policy} 'sha256-S' 'sha256-G'`)
    expect(await policyOf(policy, 'content-security-policy-report-only')).toBe(`${policy} 'sha256-S' 'sha256-G'`)
  },
)

test.each([`default-src 'unsafe-inline'`, 'script-src;', 'script-src ; img-src *'])('%s gets none', async (policy) => {
  expect(await policyOf(policy)).toBe(policy)
})

test('a policy in a <meta> gets the hashes, and what only looks like a link is left alone', () => {
  const meta = (hashes) => `<meta http-equiv="Content-Security-Policy" content="script-src 'self'${hashes}">`
  const inert = `<!-- ${LINK} --><template>${LINK}</template><script>'${LINK}'</script>`
  expect(edit(`<html>${meta('')}${inert}${LINK}`)).toBe(
    `<html>${meta(` 'sha256-S' 'sha256-G'`)}${inert}${INIT}${LINK}${FALLBACK}${TAG.replace('js"', 'js" integrity="sha256-G"')}`,
  )
})

test('a <meta> may have its policy escaped', () => {
  const meta = (policy) => `<meta content="${policy}" http-equiv="content-security-policy">`
  expect(edit(`<html>${meta('script-src &#x27;sha256-a&#43;b&#39;; img-src *')}`)).toContain(
    meta(`script-src 'sha256-a+b' 'sha256-S' 'sha256-G'; img-src *`),
  )
})
