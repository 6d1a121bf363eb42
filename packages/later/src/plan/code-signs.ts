// What in a script's code suggests that it could notice running later.
import type { Act } from '../code/acts.ts'
import { factOf } from '../code/facts.ts'
import { actsOfRun } from '../code/routines.ts'
import { does } from '../code/source.ts'
import { mayMatch } from '../html/match.ts'
import type { Page, Tag } from '../html/parse.ts'
import { isUnreadable, type PageScript } from '../read/page-script.ts'
import { FRAMES, type Pin } from './page-signs.ts'

/** The events that come with no visitor, each with the tags that a page must have for it to come. */
const EARLY_EVENTS: [RegExp, (tag: Tag) => boolean][] = [
  [
    /^(?:load|error|abort)$/,
    ({ name }) => /^(?:img|image|use|link|video|audio|source|track|input)$/.test(name) || FRAMES.has(name),
  ],
  [
    /^(?:loadstart|loaded\w+|canplay\w*|play|playing|durationchange|suspend|ended)$/,
    ({ name }) => /^(?:video|audio)$/.test(name),
  ],
  [/^message$/, ({ name }) => FRAMES.has(name)],
  [/^toggle$/, ({ attributes }) => attributes.has('open')],
  [/^focus(?:in)?$/, ({ attributes }) => attributes.has('autofocus')],
  [/^(?:(?:webkit)?animation(?:start|end)|beginEvent|endEvent|pagereveal|securitypolicyviolation)$/i, () => true],
]

/** How a script could notice, by this act, that it runs late. */
function noticeOf(act: Act, { tag }: PageScript, next: PageScript | undefined, page: Page): string | undefined {
  const tags = page.tags.filter(({ inTemplate }) => !inTemplate)
  const isBelow = ({ start }: Tag) => start > tag.start
  const hasContentBelow = page.lastContent > tag.start
  switch (act.type) {
    case 'changes': {
      const isOfPage = !act.id || tags.some(({ attributes }) => attributes.get('id') === act.id)
      return hasContentBelow && isOfPage ? 'changes the page as it runs, before what is below it is shown' : undefined
    }
    case 'looksUp': {
      // A search for script tags is judged with the signs that a script takes the last one.
      const found = tags.filter((other) => act.selector !== 'script' && mayMatch(act.selector, other))
      const differs = act.all || act.selector.includes(':') ? found.some(isBelow) : found[0] && isBelow(found[0])
      return differs ? `looks for \`${act.selector}\` as it runs, and would find what stands below it` : undefined
    }
    case 'listens':
      return EARLY_EVENTS.some(([events, raises]) => events.test(act.event) && tags.some(raises))
        ? `listens for \`${act.event}\`, which may come while the page is parsed`
        : undefined
    case 'findsEnd':
      return hasContentBelow || tags.some(isBelow) ? 'looks at the end of the page so far' : undefined
    case 'watchesParser':
      return hasContentBelow ? 'watches the elements below it arrive' : undefined
    case 'queues':
      // The loader runs one inline block straight after another.
      return !tag.src && next && !next.tag.src ? 'queues a promise that settles before the next script' : undefined
  }
}

function reasonOf(script: PageScript, scripts: PageScript[], ordered: PageScript[], page: Page): string | undefined {
  const { source, marks, tag } = script
  // To name a script is to hand it to the loader.
  if (isUnreadable(script) && !marks.marked) return 'cannot be read, since it is not a file of the project'
  if (does(source, 'writes')) return 'may call `document.write`, which only works while it blocks the parser'
  if (does(source, 'takesLastTag')) return "may take the page's last script tag for its own"
  if (does(source, 'addsImportMap')) return 'may add an import map, which must precede the modules'

  const routinesOf = (some: PageScript) => (some.source.code ?? []).map((code) => factOf(code, 'routines'))
  const available = scripts.filter((other) => other.tag.kind === 'classic' && other.tag.start <= tag.start)
  const acts = routinesOf(script).flatMap((own) => actsOfRun(own, available.flatMap(routinesOf)))
  const next = ordered[ordered.indexOf(script) + 1]
  for (const act of new Map(acts.map((act) => [JSON.stringify(act), act])).values()) {
    const notice = noticeOf(act, script, next, page)
    if (notice) return notice
  }
  return undefined
}

export function* pinsOfCode(page: Page, scripts: PageScript[], ordered: PageScript[]): Generator<Pin> {
  // The last pin is the one that counts.
  for (const script of ordered.toReversed()) {
    const reason = reasonOf(script, scripts, ordered, page)
    if (!reason) continue
    yield { last: script, where: script.where, reason: `This script ${reason}` }
    break
  }

  // Whether a function is ever called cannot be told, so every script that could call it stays.
  const last = ordered.at(-1)
  for (const { tag, source, role, where } of scripts) {
    if (!last || tag.start > last.tag.start || tag.kind !== 'classic') continue
    if (role !== 'ordered' && role !== 'untouched') continue
    const lent = 'which the scripts after it could call'
    if (does(source, 'lendsWrite'))
      yield { last, where, reason: `This script has a function that may call \`document.write\`, ${lent}` }
    else if (does(source, 'lendsLastTag')) {
      yield { last, where, reason: `This script has a function that may look for the page's last script tag, ${lent}` }
    }
  }
}
