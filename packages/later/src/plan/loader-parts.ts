// The optional parts of the loader that catch at run time what the analysis cannot see. A page gets only those it may need.
import { memoizeByText } from '#shared/support/memoize'
import { mayBlockElement, mayFindTags, mayHandleClicks, mayScroll, mentionsReadyState } from '../code/hints.ts'
import { does } from '../code/source.ts'
import { couldWrite, mayWriteUnseen } from '../code/document-write.ts'
import type { Page, Tag } from '../html/parse.ts'
import { kindOf, type PageScript } from '../read/page-script.ts'
import { FRAMES } from './page-heuristics.ts'
import type { Task } from './schedule.ts'

/** Code that cannot be read may do anything. */
const may = ({ source }: PageScript, test: (code: string) => boolean) => source.code?.some(test) ?? true

/** A browser drops what a late file writes, but lets late inline code erase the page. So for that, a weaker heuristic applies. */
export function mayWriteLate(scripts: PageScript[], tasks: Task[]): boolean {
  const classics = scripts.filter((script) => kindOf(script) === 'classic')
  const late = tasks.filter(({ script }) => classics.includes(script))
  const hasInline = late.some(({ script }) => script.tag.src === undefined)
  const matches = (code: string) => mayWriteUnseen(code) || (hasInline && couldWrite(code))
  return late.length > 0 && classics.some((script) => does(script.source, 'writes') || may(script, matches))
}

/** What code could find one of these tags by: an id, a class, or the name of a `data-` attribute. */
const handlesOf = (tasks: Task[]): string[] =>
  tasks.flatMap(({ script }) =>
    [...script.tag.attributes].flatMap(([name, value]) => {
      if (name === 'id' || name === 'class') return value.split(/\s+/).filter(Boolean)
      return /^data-(?!later|needs|when|unblock)/.test(name) ? name : []
    }),
  )

/** Whether any code of the page may remove a script's tag, or change its type. */
export function mayBlockScripts(scripts: PageScript[], tasks: Task[]): boolean {
  const handles = handlesOf(tasks)
  const mayBlock = (code: string) =>
    mayFindTags(code) || (mayBlockElement(code) && handles.some((handle) => code.includes(handle)))
  return tasks.length > 0 && scripts.some((script) => may(script, mayBlock))
}

const FIELD_EVENTS = ['input', 'change', 'keydown', 'keypress', 'keyup']

const hasTag = (pattern: RegExp) => (tag: Tag) => pattern.test(tag.name)
const isFrame = ({ name }: Tag) => FRAMES.has(name)
const isControl = (tag: Tag) => hasTag(/^(?:form|button|input|select|textarea)$/)(tag)
const isField = (tag: Tag) => hasTag(/^(?:input|select|textarea)$/)(tag) || tag.attributes.has('contenteditable')
const isScriptLink = ({ attributes }: Tag) => /^\s*javascript:/i.test(attributes.get('href') ?? '')

/** The other events that may come early, each with the tags that a page must have for it to come. */
const OTHER_EVENTS: [types: string[], raises: (tag: Tag) => boolean][] = [
  [['scroll', 'animationstart', 'animationend', 'transitionend'], () => true],
  [['hashchange', 'popstate'], ({ attributes }) => Boolean(attributes.get('href')?.includes('#'))],
  [['message', 'load'], isFrame],
  [['load', 'error'], hasTag(/^(?:img|image)$/)],
  [['loadedmetadata', 'loadeddata', 'canplay', 'canplaythrough', 'play', 'playing'], hasTag(/^(?:video|audio)$/)],
  [['toggle'], hasTag(/^details$/)],
  [['focus', 'focusin', 'blur', 'focusout'], isControl],
  [['mousedown', 'mouseup', 'mouseover', 'mouseout', 'mouseenter', 'mouseleave'], () => true],
  [['pointerdown', 'pointerup', 'pointerover', 'pointerout', 'pointerenter', 'pointerleave'], () => true],
]

const mentionedEvents = memoizeByText((code: string) => {
  const pattern = new RegExp(`(?:['"\` ]|\\bon|\\.)(${OTHER_EVENTS.flatMap(([types]) => types).join('|')})\\b`, 'gi')
  return new Set([...code.matchAll(pattern)].map(([, type]) => type!.toLowerCase()))
})

/** These belong to the document's own life, which is not held. */
const NEVER_HELD = /^(?:(?:before)?unload|page(?:hide|show)|load|error|readystatechange|visibilitychange)$/

/** The types of event to hold until the scripts that used to block have run: those that they, or a handler, may hear. */
export function eventsToHold(page: Page, chain: PageScript[]): string[] {
  const start = chain[0]?.tag.start
  if (start === undefined || page.lastContent < start) return []
  const tags = page.tags.filter((tag) => !tag.inTemplate && tag.start > start && tag.name !== 'script')
  const isMentioned = (type: string) => chain.some((script) => may(script, (code) => mentionedEvents(code).has(type)))
  const handlers = tags.flatMap(({ attributes }) => [...attributes.keys()].filter((name) => /^on[a-z]+$/.test(name)))
  const hearsClicks = chain.some((script) => may(script, mayHandleClicks))
  const types = [
    ...(hearsClicks || tags.some(isControl) || tags.some(isScriptLink) ? ['click', 'submit'] : []),
    ...(tags.some(isField) ? FIELD_EVENTS : []),
    ...(chain.some((script) => may(script, mayScroll)) ? ['scroll'] : []),
    ...handlers.map((name) => name.slice('on'.length)).filter((type) => !NEVER_HELD.test(type)),
    ...OTHER_EVENTS.flatMap(([types, raises]) => (tags.some(raises) ? types.filter(isMentioned) : [])),
  ]
  return [...new Set(types)]
}

/** Whether any code could tell, from `document.readyState`, that the scripts which used to block are deferred. */
export const watchesReadyState = (scripts: PageScript[]): boolean =>
  scripts.some((script) => may(script, mentionsReadyState))

/** Whether a script that still runs while the page is parsed may see the tags of the others arrive. */
export function mayObserveTags(scripts: PageScript[], tasks: Task[]): boolean {
  const early = scripts.filter((script) => script.role !== 'deferred' && !tasks.some((task) => task.script === script))
  return early.some((script) => may(script, (code) => code.includes('MutationObserver')))
}

/** The scripts in the head that must find no `document.body`, since they or the code that they call may test for it. */
export function expectingNoBody(scripts: PageScript[], chain: PageScript[]): PageScript[] {
  const inHead = chain.filter(({ tag }) => tag.inHead)
  const lastStart = inHead.at(-1)?.tag.start ?? -1
  const testers = scripts.filter(
    ({ tag, source }) => tag.kind === 'classic' && tag.start <= lastStart && does(source, 'testsBody'),
  )
  return inHead.filter((script) => testers.some(({ tag }) => tag.start <= script.tag.start))
}
