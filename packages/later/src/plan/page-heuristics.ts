// What stands in a page and would not wait for the scripts above it.
import { does, namesIn } from '../code/source.ts'
import type { Page, Tag } from '../html/parse.ts'
import { canMove, kindOf, labelOf, type PageScript, runsAfterParsing, urlOfScript } from '../read/page-script.ts'
import { isExternal } from '../support/urls.ts'
import { dependencyFinder } from './dependencies.ts'

export interface BlockingReason {
  /** The scripts that must stay blocking, in their order. */
  stay: PageScript[]
  /** The script that the reason speaks of, if it speaks of one. */
  cause?: PageScript
  where: string
  reason: string
  remedy?: string
}

/** Handlers that wait for the visitor, or for the page to be left. Any other may fire while the page is parsed. */
const BY_VISITOR =
  /^on(?:(?:dbl|aux)?click|mouse|pointer|key|touch|drag|drop|wheel|scroll|contextmenu|change|(?:before)?input|submit|reset|select|search|invalid|copy|cut|paste|blur|focus|(?:before)?unload|pagehide|resize|hashchange|popstate|close|cancel)/

export const FRAMES = new Set(['iframe', 'frame', 'object', 'embed'])

function hasHandler(attributes: Tag['attributes']): boolean {
  for (const key of attributes.keys()) if (key.startsWith('on')) return true
  return false
}

function ownHandlers({ name, attributes }: Tag): string[] {
  if (!hasHandler(attributes)) return []
  const isHeld = (handler: string) => /^(?:body|frameset)$/.test(name) && /^on(?:load|pageshow)$/.test(handler)
  const firesAlone = (handler: string) =>
    !BY_VISITOR.test(handler) || (handler.startsWith('onfocus') && attributes.has('autofocus'))
  return [...attributes].flatMap(([key, code]) => (key.startsWith('on') && firesAlone(key) && !isHeld(key) ? code : []))
}

/** Why the scripts above a tag must have run before the parser gets to it. */
function reasonOfTag({ name, attributes }: Tag): string | undefined {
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

/** A module is evaluated once, however often its tag is run. */
const isModuleFile = (script: PageScript) => kindOf(script) === 'module' && urlOfScript(script) !== undefined

export function* reasonsInPage(
  page: Page,
  scripts: PageScript[],
  ordered: PageScript[],
  { file, mayBeSwapped }: { file: string; mayBeSwapped: boolean },
): Generator<BlockingReason> {
  const above = (offset: number) => ordered.filter(({ tag }) => tag.start < offset)
  const withAllAbove = (some: PageScript[]) => above((some.at(-1)?.tag.start ?? -1) + 1)
  const dependenciesOf = dependencyFinder(scripts)

  for (const script of scripts) {
    const { tag, source, role, where } = script
    // The browser runs deferred scripts in the order of their tags. Only one that is ours to move can be put last.
    if (role !== 'untouched' || canMove(script)) continue
    const isDeferred = runsAfterParsing(script)
    const candidates = isDeferred ? ordered.filter((other) => other.tag.start > tag.start) : above(tag.start)
    // What an inline module imports cannot be followed. Plugins add such modules, but know nothing of the page.
    const isOpaque = tag.kind === 'module' && !tag.src && script.note && namesIn(source, 'imports').length > 0
    const needsAll = isOpaque || tag.inSvg || does(source, 'writes')
    const used = needsAll ? candidates : dependenciesOf({ source, above: candidates, keepsOrder: false })
    const stay = isDeferred ? withAllAbove(used) : used
    const last = stay.at(-1)
    if (!last) continue
    yield {
      stay,
      where,
      reason: `This script is left alone and may use what \`${labelOf(last)}\` defines`,
      cause: script,
    }
  }

  // A router runs the head's scripts once and the body's on each visit, so beside one no tag may go from one to the other.
  const fixed = mayBeSwapped && scripts.find((script) => canMove(script) && script.tag.inHead && !isModuleFile(script))
  if (fixed && ordered.some(({ tag }) => !tag.inHead)) {
    const reason = 'This deferred script must run after those of the body, and a router may swap these pages'
    yield { stay: ordered, where: fixed.where, reason, cause: fixed }
  }

  for (const tag of page.tags) {
    if (tag.inTemplate) continue
    const reason = reasonOfTag(tag)
    if (reason) yield { stay: above(tag.start), where: file, reason }

    const code = ownHandlers(tag)
    if (code.length === 0) continue
    const own = ordered.find((script) => script.tag.start === tag.start)
    if (own && does({ code }, 'writes')) {
      const reason = "This script's handler calls `document.write`"
      yield { stay: [...above(tag.start), own], where: own.where, reason, cause: own }
    }
    if (tag.name === 'script') continue
    const stay = dependenciesOf({ source: { code }, above: above(tag.start), keepsOrder: false })
    const last = stay.at(-1)
    if (last) {
      yield { stay, where: file, reason: `The handler of a <${tag.name}> may use what \`${labelOf(last)}\` defines` }
    }
  }
}
