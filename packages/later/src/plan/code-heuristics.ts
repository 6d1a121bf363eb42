// What in a script's code suggests that it depends on blocking.
import { memoize } from '#shared/support/memoize'
import type { Effect } from '../code/effects.ts'
import { factOf } from '../code/facts.ts'
import { isBuiltIn } from '../code/globals.ts'
import { watchesScriptTags } from '../code/hints.ts'
import { type CallGraph, runOf } from '../code/call-graph.ts'
import { does, namesIn } from '../code/source.ts'
import { mayMatch } from '../html/match.ts'
import type { Page, Tag } from '../html/parse.ts'
import { isUnreadable, type PageScript } from '../read/page-script.ts'
import { dependencyFinder } from './dependencies.ts'
import { FRAMES, type BlockingReason } from './page-heuristics.ts'
import { reasonsAtReady, restoresBeforePaint } from './ready-changes.ts'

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

const LAST_TAG = "may take the page's last script tag for its own"

/** The elements whose `name`, too, becomes a global. */
const NAMED = /^(?:embed|form|iframe|img|object)$/

interface Surroundings {
  page: Page
  /** The page's elements, without the contents of templates. */
  tags: Tag[]
  /** What a script does as it runs. */
  effectsOf(script: PageScript): Effect[]
  /** Whether a classic script above this tag sets a global. */
  isExposed(name: string, tag: PageScript['tag']): boolean
  /** Whether another in-order script follows it. */
  isFollowed: boolean
  /** Whether a consent tool above it watches the script tags arrive. */
  isWatched: boolean
  /** A global that it uses, and that only a script above which cannot be read may have set. */
  foreignGlobal(): string | undefined
}

/** Why this effect makes a script depend on blocking, if it does. */
function reasonOfEffect(
  effect: Effect,
  { tag }: PageScript,
  { page, tags, isExposed }: Surroundings,
): string | undefined {
  const isBelow = ({ start }: Tag) => start > tag.start
  const hasContentBelow = page.lastContent > tag.start
  switch (effect.type) {
    case 'writes':
      return 'calls `document.write` as it runs, which only works while it blocks the parser'
    case 'takesLastTag':
      return LAST_TAG
    case 'changesParameter':
    case 'restyles':
    case 'editsContent':
    case 'usesStorage':
      return undefined
    case 'testsGlobal': {
      const { name } = effect
      const isNamed = (other: Tag) =>
        other.attributes.get('id') === name || (other.attributes.get('name') === name && NAMED.test(other.name))
      const isMistaken = page.ids.has(name) && tags.some((other) => isBelow(other) && isNamed(other))
      return isMistaken && !isExposed(name, tag)
        ? `asks for the global \`${name}\`, and would get the element of that name below it`
        : undefined
    }
    case 'setsHandler': {
      const body = tags.find(({ name }) => name === 'body' || name === 'frameset')
      const isReplaced = body?.attributes.has(effect.name) && isBelow(body)
      return isReplaced ? `sets \`${effect.name}\`, which the attribute of the <body> is to replace` : undefined
    }
    case 'changes': {
      const isOfPage = !effect.id || (hasContentBelow && page.ids.has(effect.id))
      return hasContentBelow && isOfPage ? 'changes the page as it runs, before what is below it is shown' : undefined
    }
    case 'looksUp': {
      // A search for script tags is judged with the heuristic for whether a script takes the last one.
      const found = tags.filter((other) => effect.selector !== 'script' && mayMatch(effect.selector, other))
      const differs = effect.all || effect.selector.includes(':') ? found.some(isBelow) : found[0] && isBelow(found[0])
      return differs ? `looks for \`${effect.selector}\` as it runs, and would find what stands below it` : undefined
    }
    case 'listens':
      return hasContentBelow && EARLY_EVENTS.some(([events, raises]) => events.test(effect.event) && tags.some(raises))
        ? `listens for \`${effect.event}\`, which may come while the page is parsed`
        : undefined
    case 'findsEnd':
      return hasContentBelow || tags.some(isBelow) ? 'looks at the end of the page so far' : undefined
    case 'watchesParser':
      return hasContentBelow || tags.some(isBelow) ? 'watches the elements below it arrive' : undefined
  }
}

const callGraphsOf = ({ source }: PageScript) => (source.code ?? []).map((code) => factOf(code, 'callGraph'))

/** What is asked about a page's scripts again for each of them. */
function lookUpsIn(scripts: PageScript[]) {
  const classics = scripts.filter(({ tag }) => tag.kind === 'classic')
  // Each list is the one before it and a little more, and most scripts add nothing since they name no function.
  const callableAbove = new Map<PageScript, CallGraph[]>()
  let callable: CallGraph[] = []
  for (const script of scripts.slice(0, scripts.findLastIndex(({ role }) => role === 'ordered') + 1)) {
    callableAbove.set(script, callable)
    const added = script.tag.kind === 'classic' ? callGraphsOf(script).filter(({ byName }) => byName.size > 0) : []
    if (added.length > 0) callable = callable.concat(added)
  }
  const runsOf = memoize((script: PageScript) => {
    const graphs = callGraphsOf(script)
    const available = callableAbove.get(script)!.concat(graphs)
    return graphs.map((own) => runOf(own, available))
  })
  const exposed = memoize(({ source }: PageScript) => new Set(namesIn(source, 'exposes')))
  return {
    effectsOf: memoize((script: PageScript) => runsOf(script).flatMap(({ atOnce }) => atOnce)),
    effectsAtReady: (script: PageScript) => runsOf(script).flatMap(({ atReady }) => atReady),
    isExposed: (name: string, { start }: PageScript['tag']) =>
      classics.some((other) => other.tag.start < start && exposed(other).has(name)),
  }
}

function reasonOf(script: PageScript, surroundings: Surroundings): string | undefined {
  const { source, marks, tag } = script
  if (tag.inShadow) return 'stands in a shadow root, where the loader cannot find it'
  // To name a script is to hand it to the loader.
  if (isUnreadable(script) && !marks.marked && surroundings.page.lastContent > tag.start)
    return 'cannot be read, since it is not a file of the project, and has content below it'
  // The next deferred file would not wait for a script that is written late.
  if (isUnreadable(script) && !marks.marked && surroundings.isFollowed)
    return 'cannot be read, since it is not a file of the project, and may write a script that the next one needs'
  const foreign = surroundings.isFollowed && !marks.marked && surroundings.foreignGlobal()
  if (foreign)
    return `uses \`${foreign}\` of a script that cannot be read, which may write a script that the next one needs`
  if (surroundings.isWatched && tag.src === undefined && !marks.marked)
    return 'is inline code, which the consent tool above it can only block as it was written'
  // A consent tool that is missed lets trackers run, so here the code need not be seen to be reached.
  if (source.code?.some(watchesScriptTags) && surroundings.page.scripts.some(({ start }) => start > tag.start))
    return 'may block the script tags below it as they arrive, as a consent tool does'
  if (does(source, 'takesLastTag')) return LAST_TAG
  if (does(source, 'addsImportMap')) return 'may add an import map, which must precede the modules'
  for (const effect of surroundings.effectsOf(script)) {
    const found = reasonOfEffect(effect, script, surroundings)
    if (found) return found
  }
  if (restoresBeforePaint(surroundings.page, script, surroundings.effectsOf(script)))
    return 'changes the page by what is stored, which used to be before it was shown'
  return undefined
}

export function* reasonsInCode(page: Page, scripts: PageScript[], ordered: PageScript[]): Generator<BlockingReason> {
  const tags = page.tags.filter(({ inTemplate }) => !inTemplate)
  const { effectsOf, effectsAtReady, isExposed } = lookUpsIn(scripts)
  const dependenciesOf = dependencyFinder(scripts)
  const firstUnreadable = ordered.find((script) => isUnreadable(script) && !script.marks.marked)
  const consentTool = scripts.find(({ tag, source }) => tag.kind === 'classic' && source.code?.some(watchesScriptTags))

  for (const [index, script] of ordered.entries()) {
    const { source, where } = script
    const isBelow = (other: PageScript | undefined) => other !== undefined && other.tag.start < script.tag.start
    const isForeign = (name: string) => !isBuiltIn(name) && !page.ids.has(name) && !isExposed(name, script.tag)
    const foreignGlobal = () =>
      isBelow(firstUnreadable) ? namesIn(source, 'uses').find((name) => name !== 'later' && isForeign(name)) : undefined
    const isFollowed = index < ordered.length - 1
    const isWatched = isBelow(consentTool)
    const reason = reasonOf(script, { page, tags, effectsOf, isExposed, isFollowed, isWatched, foreignGlobal })
    if (!reason) continue
    const above = ordered.slice(0, index)
    const used = new Set(dependenciesOf({ source, above, keepsOrder: true }))
    // It may also count on what a script above has done to the page.
    const changes = (other: PageScript) => effectsOf(other).some((effect) => effect.type === 'changes' && !effect.id)
    const lastChange = page.lastContent > script.tag.start ? -1 : above.findLastIndex(changes)
    const stay = above.filter((other, at) => at <= lastChange || used.has(other))
    yield { stay: [...stay, script], where, reason: `This script ${reason}`, cause: script }
  }

  yield* reasonsAtReady(page, scripts, { effectsOf, effectsAtReady })

  for (const script of scripts) {
    const { tag, source, role, where } = script
    if (tag.kind !== 'classic' || (role !== 'ordered' && role !== 'untouched')) continue
    if (!ordered.some((other) => other.tag.start >= tag.start) || !does(source, 'lendsWrite')) continue
    const reason = 'This script keeps `document.write` in a variable, which any script after it could call'
    yield { stay: ordered, where, reason, cause: script }
  }
}
