// Which of a page's blocking scripts have to stay so.
import { does, namesIn, type Source } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { labelOf, type PageScript, urlOfScript } from '../read/page-script.ts'
import type { Warn } from '../support/messages.ts'

interface Pin {
  /** The last script that must stay. All before it stay too. */
  last: PageScript
  where: string
  reason: string
}

/** What code that we leave in place takes from the browser itself, and so from no script. */
const AMBIENT = new Set(['window', 'document', 'self', 'event', 'location', 'localStorage', 'matchMedia', 'later'])

/** The last of these scripts that may set a global which `user` reads. */
function lastProvider(user: Source, scripts: PageScript[]): PageScript | undefined {
  if (!user.code) return scripts.at(-1)
  const uses = new Set(namesIn(user, 'uses').filter((name) => !AMBIENT.has(name) && !(name in globalThis)))
  if (uses.size === 0) return undefined
  return scripts.findLast(({ source }) => !source.code || namesIn(source, 'defines').some((name) => uses.has(name)))
}

function* findPins(page: Page, scripts: PageScript[], ordered: PageScript[], file: string): Generator<Pin> {
  const above = (offset: number) => ordered.filter(({ tag }) => tag.start < offset)

  for (const script of scripts) {
    const { tag, source, role, where } = script
    if (role === 'ordered' && does(source, 'writes')) {
      const reason = 'This script calls `document.write`, which only works while it blocks the parser'
      yield { last: script, where, reason }
    }
    if (role === 'ordered' && does(source, 'takesLastTag')) {
      yield { last: script, where, reason: "This script takes the page's last script tag for its own" }
    }
    if (role !== 'untouched') continue
    const runsInPlace = tag.kind === 'classic' && !(tag.src && tag.attributes.has('defer'))
    const candidates = runsInPlace || tag.attributes.has('async') ? above(tag.start) : ordered
    // What an inline module imports cannot be followed. Plugins add such modules, but know nothing of the page.
    const opaque = tag.kind === 'module' && script.claim && namesIn(source, 'imports').length > 0 && !tag.src
    const last = opaque || does(source, 'writes') ? candidates.at(-1) : lastProvider(source, candidates)
    if (last) yield { last, where, reason: `This script is left alone and may use what \`${labelOf(last)}\` defines` }
  }

  // These handlers fire without the visitor's doing, so they cannot be expected to come late.
  for (const tag of page.tags) {
    const code = ['onload', 'onerror'].flatMap((name) => tag.attributes.get(name) ?? [])
    if (code.length === 0 || tag.inTemplate || tag.name === 'body') continue
    const own = ordered.find((script) => script.tag.start === tag.start)
    if (own && does({ code }, 'writes')) {
      yield { last: own, where: own.where, reason: "This script's handler calls `document.write`" }
    }
    const last = tag.name === 'script' ? undefined : lastProvider({ code }, above(tag.start))
    if (last)
      yield { last, where: file, reason: `The handler of a <${tag.name}> may use what \`${labelOf(last)}\` defines` }
  }
}

/** The ordered scripts that the loader may take over. Those before them run in place, as they always did. */
export function unblockable(page: Page, scripts: PageScript[], file: string, warn: Warn): PageScript[] {
  const ordered = scripts.filter(({ role }) => role === 'ordered')
  let pin: Pin | undefined
  for (const found of findPins(page, scripts, ordered, file)) {
    if (!pin || ordered.indexOf(found.last) > ordered.indexOf(pin.last)) pin = found
  }
  const isFile = (script: PageScript) => urlOfScript(script) !== undefined
  const rest = ordered.splice(pin ? ordered.indexOf(pin.last) + 1 : 0)
  const files = ordered.filter(isFile).map(labelOf)
  if (pin && files.length > 0) {
    const remedy = 'Move it above the others, or give `data-needs` to those that can run later.'
    warn(pin.where, `${pin.reason}, so these stay blocking: ${files.join(', ')}. ${remedy}`)
  }
  const first = rest.findIndex((script) => isFile(script) || script.marks.marked)
  return first < 0 ? [] : rest.slice(first)
}
