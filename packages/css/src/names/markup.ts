import { Facts } from './facts.ts'
import { readPath, readText } from './text.ts'
import { importsIn } from '../sheets/imports.ts'
import { type RecordedDocument, type RecordedElement, valuesOf } from '../dom/record.ts'

/** Code that a document holds or names. */
export interface Code {
  text?: string
  url?: string
  /** `inert`: of a type that browsers do not run, so it may be a template, or a script that a loader holds back. */
  kind: 'script' | 'inert' | 'data' | 'importmap'
  /** It runs before the page is first painted. */
  isEarly: boolean
}

/** What a document's own markup tells. URLs are as written. */
export interface Markup {
  /** Names and paths in attribute values, which a script may act on. */
  carried: Facts
  code: Code[]
  sheets: string[]
  links: string[]
  isEditable: boolean
}

const SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script\b.*)?$/
const PROSE = /^(?:alt|title|placeholder|label|summary|content|aria-(?:label|description|roledescription|valuetext))$/
/** Standard attributes whose values are the browser's business. */
const SETTINGS =
  /^(?:class|style|rel|type|role|lang|dir|charset|target|method|media|sizes|srcset|loading|integrity|nonce|crossorigin|autocomplete|scope|align|width|height|d|points|viewbox|transform|fill|stroke|font-family|face|xmlns.*|aria-.*)$/

export function readMarkup(document: RecordedDocument, source: string): Markup {
  const markup: Markup = { carried: new Facts(source), code: [], sheets: [], links: [], isEditable: false }
  const seen = new Set<string>()

  for (const element of document.elements) {
    const { tag, text } = element
    if (tag === 'script') markup.code.push(...codeOf(element, document))
    if (tag === 'style' && text) markup.sheets.push(...importsIn(text))
    if (
      tag === 'link' &&
      /\bstyle(?:sheet)?\b/i.test([...valuesOf(element, 'rel'), ...valuesOf(element, 'as')].join(' '))
    ) {
      markup.sheets.push(...valuesOf(element, 'href'))
    }
    for (const [name, values] of element.attributes) {
      for (const value of values) {
        const key = `${name === 'href' ? tag : ''} ${name} ${value}`
        if (!seen.has(key)) readAttribute(markup, tag, name, value)
        seen.add(key)
      }
    }
  }
  return markup
}

function readAttribute(markup: Markup, tag: string, name: string, value: string): void {
  const { carried } = markup
  if (name === 'class' || PROSE.test(name)) return
  if (name === 'contenteditable' && value !== 'false') markup.isEditable = true
  // Directives such as `class:open` and `[class.open]` carry the name in their own.
  if (/class[.:]|[.:]class./.test(name)) readText(carried, name)

  if (/^on[a-z]+$/.test(name)) markup.code.push({ text: value, kind: 'inert', isEarly: false })
  else if (/^\s*javascript:/i.test(value)) markup.code.push({ text: value, kind: 'inert', isEarly: false })
  else if (SETTINGS.test(name)) readText(carried, value, 'mention')
  else if (name === 'href' && (tag === 'a' || tag === 'area')) {
    const [path = '', fragment = ''] = value.split('#')
    markup.links.push(path)
    readText(carried, fragment)
  } else if (/^(?:src|href|xlink:href|action|poster)$/.test(name)) {
    if (tag !== 'iframe') readPath(carried, value)
  } else {
    readText(carried, value)
    if (/\s/.test(value)) for (const part of value.split(/[\s,"']+/)) readPath(carried, part)
    // Such as `hx-get`: markup that has a library fetch something.
    else if (/(?:^|-)(?:get|url|src|href|remote|load|include)$/.test(name)) carried.paths.add(value)
  }
}

function codeOf(element: RecordedElement, { elements }: RecordedDocument): Code[] {
  const types = valuesOf(element, 'type').map((type) => type.trim().toLowerCase())
  const [type = ''] = types
  if (type === 'application/ld+json' || type === 'speculationrules') return []
  const kind = SCRIPT_TYPE.test(type)
    ? 'script'
    : type === 'importmap'
      ? type
      : type.includes('json')
        ? 'data'
        : 'inert'
  const has = (name: string): boolean => valuesOf(element, name).length > 0
  const isClassic = kind === 'script' && type !== 'module'

  const urls = ['src', 'href', 'xlink:href', ...(has('src') ? [] : ['data-src'])].flatMap((name) =>
    valuesOf(element, name),
  )
  const isInHead = element.parents.some((parent) => elements[parent]?.tag === 'head')
  const isEarly = isClassic && isInHead && !has('async') && !has('defer')
  return [
    ...urls.filter(Boolean).map((url): Code => ({ url, kind, isEarly })),
    ...(element.text?.trim() && !has('src') ? [{ text: element.text, kind, isEarly: isClassic } satisfies Code] : []),
  ]
}
