// The DOM effects that make a script depend on blocking, if it does them as it runs.
import type { AnyNode, CallExpression } from 'acorn'
import { type ContentEdit, findContentEdits } from './content-edits.ts'
import { isBuiltIn } from './globals.ts'
import { eventsIn, isMadeHere, isOnWindow } from './listening.ts'
import { isTested, searchesOwnElement, selectorOf, startOf } from './lookups.ts'
import { findLastTagSearches } from './own-tag.ts'
import { HOLE, type ParsedScript } from './parsed-script.ts'
import { assignedBy, findRestyles, type Restyle } from './restyling.ts'
import { calledName, propertyOf } from './syntax.ts'
import { findWrites } from './document-write.ts'

export type Effect =
  /** With `id`, only if an element has that id, which makes it a global. */
  | { type: 'changes'; id?: string }
  | Restyle
  | ContentEdit
  | { type: 'looksUp'; selector: string; all: boolean }
  | { type: 'listens'; event: string }
  /** It is a change of the page if a caller passes a part of that. */
  | { type: 'changesParameter'; owner: AnyNode; parameter: number }
  /** Asks whether a global exists, as one does for each element with that id. */
  | { type: 'testsGlobal'; name: string }
  /** Sets a handler of the window, as an attribute of <body> does too. */
  | { type: 'setsHandler'; name: string }
  | { type: 'writes' | 'takesLastTag' | 'findsEnd' | 'watchesParser' | 'usesStorage' }

const CHANGES =
  /^(?:set(?!Timeout|Interval)|add(?!Event|Listener)|remove(?!Event|Listener)|toggle|replace(?:With|Child)|append|prepend|insert|(?:before|after|attr|prop|css|html|text|hide|show|empty|showModal|attachShadow)$)/
const LISTENS = /listen|event|^(?:on|one|once|bind|live|delegate)$/i
const STORAGE = /^(?:localStorage|sessionStorage|cookie)$/
const COLLECTIONS: Record<string, string> = { forms: 'form', images: 'img', links: 'a', embeds: 'embed', all: '*' }

/** A parameter may be any object, so only what restyles an element counts there. */
const RESTYLES =
  /^(?:classList|className|dataset|style|(?:set|remove|toggle)Attribute|(?:add|remove|toggle)Class|dir|lang|hidden)$/

/** @param member The member of `target` that is set or called, or else `target` itself. */
function changeOf(target: AnyNode, member: AnyNode, parsed: ParsedScript): Effect[] {
  const isOfElement = [member, ...parsed.origins(target)].some((node) => RESTYLES.test(propertyOf(node) ?? ''))
  const start = startOf(target, parsed)
  if (typeof start !== 'object') return start === 'page' ? [{ type: 'changes' }] : []
  if ('id' in start) return [{ type: 'changes', ...start }]
  return isOfElement ? [{ type: 'changesParameter', ...start }] : []
}

/** To add a script is to ask for it some time later, as analytics snippets do. */
const isNewScript = (node: AnyNode | undefined, { origins, textOf }: ParsedScript) =>
  node !== undefined &&
  origins(node).every((origin) => origin.type === 'CallExpression' && textOf(origin.arguments[0]) === 'script')

function* effectsOfCall(call: CallExpression, parsed: ParsedScript): Generator<Effect> {
  const { callee, arguments: args } = call
  const name = calledName(callee) ?? ''
  const object = callee.type === 'MemberExpression' ? callee.object : undefined
  const selector = selectorOf(call, parsed)
  if (selector && !selector.includes(HOLE) && !searchesOwnElement(call, parsed))
    yield { type: 'looksUp', selector, all: !/^(?:querySelector|getElementById)$/.test(name) }

  if (args.length > 1 && LISTENS.test(name) && !(object && isMadeHere(object, parsed))) {
    // The window's own `load` is held back, and only a capturing listener there hears an element's `error`.
    const own = isOnWindow(callee, args, parsed) ? ['load', ...(args.length > 2 ? [] : ['error'])] : []
    const events = args.flatMap((node) => eventsIn(parsed.textOf(node)))
    for (const event of events) if (!own.includes(event)) yield { type: 'listens', event }
  }
  if (parsed.globalOf(callee) === 'stop') yield { type: 'changes' }
  if (!object || callee.type !== 'MemberExpression') return

  const assigned = assignedBy(call)
  if (assigned) yield* changeOf(assigned, assigned, parsed)
  if (name === 'observe' && args[0] && startOf(args[0], parsed) === 'page') yield { type: 'watchesParser' }
  if (name === 'define' && parsed.globalOf(object) === 'customElements') {
    const tag = parsed.textOf(args[0])
    if (!tag.includes(HOLE)) yield { type: 'looksUp', selector: tag, all: true }
  }
  if (/^(?:replace|assign)$/.test(name) && /^location$/.test(calledName(object) ?? '')) yield { type: 'changes' }
  if (CHANGES.test(name) && !isNewScript(args[0], parsed)) {
    if (startOf(object, parsed) !== 'tag') yield* changeOf(object, callee, parsed)
    else if (name.startsWith('append')) yield { type: 'changes' }
  }
}

/** The last child so far, the children of the body, and what follows its own tag, all depend on the parser. */
function findsEnd(name: string, object: AnyNode, parsed: ParsedScript): boolean {
  const isLast = /^last(?:Element)?Child$/.test(name)
  const isList = /^(?:childElementCount|children|childNodes)$/.test(name)
  if (!isLast && !isList && !/^next(?:Element)?Sibling$/.test(name)) return false
  const start = startOf(object, parsed)
  return start === 'tag' || (start === 'page' && (isLast || (isList && propertyOf(object) === 'body')))
}

/** Each effect, with the node that does it. */
export function* findEffects(parsed: ParsedScript): Generator<[AnyNode, Effect]> {
  const { ofType, globalOf } = parsed
  for (const call of ofType('CallExpression')) for (const effect of effectsOfCall(call, parsed)) yield [call, effect]
  for (const node of ofType('AssignmentExpression')) {
    const { left } = node
    const name = calledName(left) ?? ''
    if (globalOf(left) === 'location' && name === 'location') yield [node, { type: 'changes' }]
    if (/^on[a-z]+$/.test(name)) {
      const isGlobal = globalOf(left) === name
      const counts = isGlobal
        ? !/^on(?:load|error)$/.test(name)
        : left.type === 'MemberExpression' && !isMadeHere(left.object, parsed) && propertyOf(left.object) !== 'body'
      if (isGlobal) yield [node, { type: 'setsHandler', name }]
      if (counts) yield [node, { type: 'listens', event: name.slice(2) }]
    } else if (left.type === 'MemberExpression')
      for (const effect of changeOf(left.object, left, parsed)) yield [node, effect]
  }
  for (const node of ofType('MemberExpression')) {
    const name = propertyOf(node) ?? ''
    if (findsEnd(name, node.object, parsed)) yield [node, { type: 'findsEnd' }]
    // Polyfills ask for `document.all` only to see what kind of value it is.
    const isUsed = name !== 'all' || parsed.parentOf(node)!.type === 'MemberExpression'
    if (Object.hasOwn(COLLECTIONS, name) && isUsed && parsed.isDocument(node.object)) {
      yield [node, { type: 'looksUp', selector: COLLECTIONS[name]!, all: true }]
    }
  }
  for (const node of ofType('Identifier', 'MemberExpression')) {
    if (STORAGE.test(calledName(node) ?? '')) yield [node, { type: 'usesStorage' }]
    const name = isTested(node, parsed) && globalOf(node)
    if (name && !isBuiltIn(name) && calledName(node) === name) yield [node, { type: 'testsGlobal', name }]
  }
  yield* findRestyles(parsed)
  yield* findContentEdits(parsed)
  for (const node of findWrites(parsed)) yield [node, { type: 'writes' }]
  for (const node of findLastTagSearches(parsed)) yield [node, { type: 'takesLastTag' }]
}
