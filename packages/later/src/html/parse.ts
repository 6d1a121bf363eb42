import { type DefaultTreeAdapterTypes as Tree, html as spec, parse, type Token } from 'parse5'

export interface Tag {
  name: string
  attributes: Map<string, string>
  spans: Record<string, Token.Location>
  start: number
  /** Where the start tag ends. */
  open: number
  end: number
  line: number
  /** Whether it is inside a `<template>`, where it does nothing until it is cloned. */
  inTemplate: boolean
}

export interface ScriptTag extends Tag {
  /** `other` is whatever a current browser does not run: data, templates, import maps, `nomodule`. */
  kind: 'classic' | 'module' | 'other'
  src: string | undefined
  /** The attribute that holds `src`, which in <svg> is another. */
  srcName: string
  code: string
  inSvg: boolean
  inHead: boolean
  /** Whether it is in a declarative shadow root, where it runs as any other does. */
  inShadow: boolean
  /** Where the run of scripts ends that this one stands in. */
  runEnd: number
}

export interface Page {
  html: string
  /** Every element, in document order. */
  tags: Tag[]
  scripts: ScriptTag[]
  /** The stylesheets that a blocking script would wait for. */
  sheets: Tag[]
  /** The values of all `id` and `name` attributes, which may become globals. */
  ids: Set<string | undefined>
  /** The `<base>` that holds, from where it stands. */
  base: Tag | undefined
  headStart: number
  headEnd: number
  bodyEnd: number
  /** Where the last thing starts that a visitor may see. */
  lastContent: number
}

const JAVASCRIPT =
  /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/

function kindOf(attributes: Map<string, string>): ScriptTag['kind'] {
  const language = attributes.get('language')
  const type = (attributes.get('type') ?? (language ? `text/${language}` : '')).trim().toLowerCase()
  if (type === 'module') return 'module'
  // Its author has written it inert, so that no browser runs it without the loader.
  const isMarked = ['data-needs', 'data-when'].some((name) => attributes.has(name))
  if (type === 'later' && isMarked && !attributes.has('data-later-plan')) return 'classic'
  // The one form of Internet Explorer's event scripts that the standard runs is that for the window's `load`.
  const [target, event] = ['for', 'event'].map((name) => attributes.get(name)?.trim().toLowerCase())
  if (target !== undefined && event !== undefined && !(target === 'window' && /^onload(?:\(\))?$/.test(event))) {
    return 'other'
  }
  return (type === '' || JAVASCRIPT.test(type)) && !attributes.has('nomodule') ? 'classic' : 'other'
}

export const relOf = (tag: Tag): string[] =>
  tag.name === 'link' ? (tag.attributes.get('rel') ?? '').toLowerCase().split(/\s+/) : []

const UNSEEN = new Set('html head body base link meta noscript script style template title'.split(' '))

const textOf = (element: Tree.Element) => element.childNodes.map((node) => ('value' in node ? node.value : '')).join('')

const isElement = (node: Tree.Node): node is Tree.Element => 'tagName' in node

interface Within {
  inTemplate: boolean
  inShadow: boolean
}

const isShadowRoot = ({ attrs }: Tree.Element) =>
  attrs.some(({ name, value }) => name === 'shadowrootmode' && /^(?:open|closed)$/i.test(value))

function endOfRun(script: Tree.Element): number {
  const siblings = script.parentNode!.childNodes
  let end = script.sourceCodeLocation!.endOffset
  for (const node of siblings.slice(siblings.indexOf(script) + 1)) {
    if (node.nodeName === 'script') end = node.sourceCodeLocation!.endOffset
    // A comment may be where a server flushes, or puts the slow part of the page.
    else if (!('value' in node) || node.value.trim()) break
  }
  return end
}

export function idsOf(tags: Tag[]): Page['ids'] {
  const ids: Page['ids'] = new Set()
  for (const { attributes } of tags) ids.add(attributes.get('id')).add(attributes.get('name'))
  return ids
}

export function parsePage(html: string): Page {
  // To the parser a byte-order mark is text, which would open the body. A space keeps the offsets.
  const document = parse(html.replace(/^\uFEFF/, ' '), { sourceCodeLocationInfo: true })
  const root = document.childNodes.find(isElement)!
  const [head, body] = root.childNodes.filter(isElement) as [Tree.Element, Tree.Element]
  const tags: Tag[] = []
  const scripts: ScriptTag[] = []
  const sheets: Tag[] = []
  let lastContent = -1

  const read = (element: Tree.Element, location: Token.ElementLocation, { inTemplate, inShadow }: Within) => {
    const attributes = new Map(
      element.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    )
    const { startOffset: start, endOffset: end, startLine: line, attrs: spans = {} } = location
    const open = location.startTag?.endOffset ?? end
    const tag: Tag = { name: element.tagName, attributes, spans, start, open, end, line, inTemplate }
    tags.push(tag)
    const imports = tag.name === 'style' && textOf(element).includes('@import')
    if (!inTemplate && !inShadow && (imports || relOf(tag).includes('stylesheet'))) sheets.push(tag)
    if (!inTemplate && !UNSEEN.has(tag.name)) lastContent = Math.max(lastContent, start)
    // A script that is never closed never runs. In <svg> it may close itself.
    const inSvg = element.namespaceURI !== spec.NS.HTML
    if (tag.name !== 'script' || !(location.endTag || inSvg)) return
    const srcName = !inSvg ? 'src' : attributes.has('href') ? 'href' : 'xlink:href'
    scripts.push({
      ...tag,
      kind: kindOf(attributes),
      src: attributes.get(srcName)?.trim(),
      srcName,
      code: textOf(element),
      inSvg,
      inShadow,
      inHead: element.parentNode === head,
      runEnd: endOfRun(element),
    })
  }
  // Not recursive: unclosed tags can nest a long page deeper than the stack.
  const pending: [Tree.Element, Within][] = [[root, { inTemplate: false, inShadow: false }]]
  for (let next; (next = pending.pop());) {
    const [element, within] = next
    if (element.sourceCodeLocation) read(element, element.sourceCodeLocation, within)
    const text = element.childNodes.findLast((node) => 'value' in node && node.value.trim())
    if (text && !within.inTemplate && (element === body || !UNSEEN.has(element.tagName))) {
      lastContent = Math.max(lastContent, text.sourceCodeLocation?.startOffset ?? -1)
    }
    const content = (element as Partial<Tree.Template>).content
    const inner = !content ? within : { ...within, [isShadowRoot(element) ? 'inShadow' : 'inTemplate']: true }
    for (const child of (content ?? element).childNodes.filter(isElement).reverse()) pending.push([child, inner])
  }
  // The parser moves what is misplaced in a table, but runs scripts in the order written.
  scripts.sort((a, b) => a.start - b.start)

  // <html>, <head> and <body> may all be left out.
  const doctype = document.childNodes.find((node) => node.nodeName === '#documentType')
  const opening = head.sourceCodeLocation?.startTag ?? root.sourceCodeLocation?.startTag ?? doctype?.sourceCodeLocation
  const headStart = opening?.endOffset ?? Number(html.startsWith('\uFEFF'))
  const lastInHead = head.childNodes.findLast(isElement)?.sourceCodeLocation?.endOffset
  const bodyEnd = Math.max(
    body.sourceCodeLocation?.endTag?.startOffset ?? html.length,
    scripts.findLast((script) => !script.inTemplate)?.end ?? 0,
  )
  const base = tags.find(({ name, attributes, inTemplate }) => name === 'base' && attributes.has('href') && !inTemplate)
  return {
    html,
    tags,
    scripts,
    sheets,
    base,
    ids: idsOf(tags),
    headStart,
    headEnd: lastInHead ?? headStart,
    bodyEnd,
    lastContent,
  }
}
