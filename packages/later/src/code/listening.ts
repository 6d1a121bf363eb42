// Whether code waits for the page's ready events.
import type { AnyNode } from 'acorn'
import type { ParsedScript } from './parsed-script.ts'
import { calledName, propertyOf, stringOf } from './syntax.ts'

/** A string may hold several events, and with jQuery each may have a namespace. */
export const eventsIn = (text: string): string[] =>
  text.length > 200 ? [] : text.split(/[\s,|]+/).map((word) => word.replace(/\..*/, ''))

const WINDOW_EVENT = /^(?:on)?(?:load|pageshow)$/
const READY_EVENT = /^(?:on)?(?:load|pageshow|readystatechange)$/

/** Whether this is an object of the script's own making, which the page's events do not reach. */
export const isMadeHere = (node: AnyNode, { origins }: ParsedScript): boolean =>
  origins(node).every(
    (origin) =>
      origin.type === 'NewExpression' ||
      origin.type === 'Literal' ||
      /^port[12]$/.test(propertyOf(origin) ?? '') ||
      (origin.type === 'CallExpression' && calledName(origin.callee)?.startsWith('create')),
  )

/** The window in `window.on(…)`, `$(window).on(…)`, `on(window, …)` or `addEventListener(…)`. */
export function isOnWindow(callee: AnyNode, args: AnyNode[], { isWindow, globalOf }: ParsedScript): boolean {
  if (callee.type !== 'MemberExpression') return globalOf(callee) === 'addEventListener' || args.some(isWindow)
  return [callee.object, ...('arguments' in callee.object ? callee.object.arguments : []), ...args].some(isWindow)
}

export function findListening(parsed: ParsedScript) {
  const { ofType, globalOf, parentOf, isDocument } = parsed
  const strings = ofType('Literal', 'TemplateLiteral')
  const holds = (node: AnyNode, event: RegExp) => eventsIn(stringOf(node) ?? '').some((word) => event.test(word))
  const isOfDocument = (node: AnyNode) => node.type === 'MemberExpression' && isDocument(node.object)
  const targets = ofType('AssignmentExpression').map(({ left }) => left)

  const listens =
    strings.some((node) => holds(node, /^DOMContentLoaded$/)) ||
    targets.some(
      (node) =>
        WINDOW_EVENT.test(globalOf(node) ?? '') ||
        (propertyOf(node) === 'onreadystatechange' && isOfDocument(node)) ||
        (node.type === 'MemberExpression' && propertyOf(node) === 'onload' && propertyOf(node.object) === 'body'),
    ) ||
    ofType('CallExpression').some(({ callee, arguments: args }) => {
      if (args.some((node) => holds(node, /^readystatechange$/))) return isOfDocument(callee)
      const named = WINDOW_EVENT.test(propertyOf(callee) ?? '') || args.some((node) => holds(node, WINDOW_EVENT))
      return named && isOnWindow(callee, args, parsed)
    })

  // Any other mention counts too, unless it is plainly about an object of the script's own.
  const isOwn = (member: AnyNode) => member.type === 'MemberExpression' && isMadeHere(member.object, parsed)
  const mentions = () =>
    strings.some((node) => {
      const parent = parentOf(node)!
      if (/ContentLoaded/.test(stringOf(node) ?? '')) return true
      return holds(node, READY_EVENT) && !(parent.type === 'CallExpression' && isOwn(parent.callee))
    }) ||
    targets.some((node) => propertyOf(node)?.startsWith('on') && READY_EVENT.test(propertyOf(node)!) && !isOwn(node)) ||
    ofType('Property').some(({ key }) => /^(?:DOMContentLoaded|onload)$/.test(calledName(key) ?? ''))

  return { mayHearReady: listens || mentions() }
}
