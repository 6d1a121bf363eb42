// What stands in a page and would not wait for the scripts above it.
import { does, namesIn, type Source } from '../code/source.ts'
import type { Page, Tag } from '../html/parse.ts'
import { labelOf, type PageScript } from '../read/page-script.ts'
import { isExternal } from '../support/urls.ts'

export interface Pin {
  /** The last script that must stay. All before it stay too. */
  last: PageScript
  where: string
  reason: string
  remedy?: string
}

/** What code that we leave in place takes from the browser itself, and so from no script. */
const AMBIENT = new Set(['window', 'document', 'self', 'event', 'location', 'localStorage', 'matchMedia', 'later'])

/** Handlers that wait for the visitor, or for the page to be left. Any other may fire while the page is parsed. */
const BY_VISITOR =
  /^on(?:(?:dbl|aux)?click|mouse|pointer|key|touch|drag|drop|wheel|scroll|contextmenu|change|(?:before)?input|submit|reset|select|search|invalid|copy|cut|paste|blur|focus|(?:before)?unload|pagehide|resize|hashchange|popstate|close|cancel)/

export const FRAMES = new Set(['iframe', 'frame', 'object', 'embed'])

/** The last of these scripts that may set a global which `user` reads. */
function lastProvider(user: Source, scripts: PageScript[]): PageScript | undefined {
  if (!user.code) return scripts.at(-1)
  const uses = new Set(namesIn(user, 'uses').filter((name) => !AMBIENT.has(name) && !(name in globalThis)))
  if (uses.size === 0) return undefined
  return scripts.findLast(({ source }) => !source.code || namesIn(source, 'defines').some((name) => uses.has(name)))
}

function ownHandlers({ name, attributes }: Tag): string[] {
  const isHeld = (handler: string) => /^(?:body|frameset)$/.test(name) && /^on(?:load|pageshow)$/.test(handler)
  const firesAlone = (handler: string) =>
    !BY_VISITOR.test(handler) || (handler.startsWith('onfocus') && attributes.has('autofocus'))
  return [...attributes].flatMap(([key, code]) => (key.startsWith('on') && firesAlone(key) && !isHeld(key) ? code : []))
}

/** Why the scripts above a tag must have run before the parser gets to it. */
function claimOf({ name, attributes }: Tag): string | undefined {
  const pragma = name === 'meta' && attributes.get('http-equiv')?.toLowerCase()
  if (name === 'base' && attributes.has('href'))
    return 'A <base> changes the meaning of the URLs of the scripts above it'
  if (pragma === 'content-security-policy') return 'A policy in a <meta> would apply to the scripts above it'
  if (pragma === 'refresh') return 'A <meta> refresh may leave the page before the scripts above it have run'
  if (!FRAMES.has(name)) return undefined
  const url = (attributes.get('src') ?? attributes.get('data') ?? '').trim()
  const isOwn = attributes.has('srcdoc') || /^javascript:/i.test(url) || (url !== '' && !isExternal(url))
  return isOwn ? `The document in an <${name}> may call on the scripts above it as it loads` : undefined
}

export function* pinsOfPage(page: Page, scripts: PageScript[], ordered: PageScript[], file: string): Generator<Pin> {
  const above = (offset: number) => ordered.filter(({ tag }) => tag.start < offset)

  for (const script of scripts) {
    const { tag, source, role, where } = script
    if (role !== 'untouched') continue
    const runsInPlace = tag.kind === 'classic' && !(tag.src && !tag.inSvg && tag.attributes.has('defer'))
    const candidates = runsInPlace || tag.attributes.has('async') ? above(tag.start) : ordered
    // What an inline module imports cannot be followed. Plugins add such modules, but know nothing of the page.
    const opaque = tag.kind === 'module' && script.claim && namesIn(source, 'imports').length > 0 && !tag.src
    const last = opaque || tag.inSvg || does(source, 'writes') ? candidates.at(-1) : lastProvider(source, candidates)
    if (last) yield { last, where, reason: `This script is left alone and may use what \`${labelOf(last)}\` defines` }
  }

  for (const tag of page.tags) {
    if (tag.inTemplate) continue
    const claim = claimOf(tag)
    const nearest = claim && above(tag.start).at(-1)
    if (nearest) yield { last: nearest, where: file, reason: claim }

    const code = ownHandlers(tag)
    if (code.length === 0) continue
    const own = ordered.find((script) => script.tag.start === tag.start)
    if (own && does({ code }, 'writes')) {
      yield { last: own, where: own.where, reason: "This script's handler calls `document.write`" }
    }
    const last = tag.name === 'script' ? undefined : lastProvider({ code }, above(tag.start))
    if (last) {
      yield { last, where: file, reason: `The handler of a <${tag.name}> may use what \`${labelOf(last)}\` defines` }
    }
  }
}
