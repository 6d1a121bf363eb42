// What a browser with scripts on requests because of a page's markup.
import { parse } from 'parse5'
import { OF_LATER } from '#shared/site/script-timing'
import { importsIn } from '../sheets/imports.ts'
import { attributeOf, type HtmlElement, textOf } from '../site/html.ts'

export interface PageRequest {
  /** As it is written. */
  href: string
  kind: 'style' | 'script'
  isBlocking: boolean
}

export interface PageRequests {
  base: string
  requests: PageRequest[]
  /** Whether it has a `<style>` or loads a stylesheet. */
  hasCss: boolean
}

const CLASSIC_SCRIPT = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/
const NOT_FOR_SCREEN = /^(?:(?:only\s+)?(?!(?:all|screen|not|only)\b)[a-z-]+(?:\s+and\b.*)?|not\s+(?:all|screen))$/s

export function requestsIn(html: string): PageRequests {
  const elements = activeElements(html)
  const deferred = new Set(elements.map((element) => attributeOf(element, 'data-unladen-critical')))
  const requests = elements
    .map(requestsOf)
    .flatMap((own) => (own[0] && deferred.has(own[0].href) ? own.map((one) => ({ ...one, isBlocking: false })) : own))
  const bases = elements.flatMap((element) => (element.tagName === 'base' && attributeOf(element, 'href')) || [])
  const hasCss = requests.some(({ kind }) => kind === 'style') || elements.some(({ tagName }) => tagName === 'style')
  return { base: bases[0] ?? '', requests, hasCss }
}

/** In document order, without what is inside `<noscript>` and `<template>`. */
function activeElements(html: string): HtmlElement[] {
  const elements: HtmlElement[] = []
  const pending = parse(html, { scriptingEnabled: false }).childNodes.toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!('tagName' in node) || node.tagName === 'noscript') continue
    elements.push(node)
    for (const child of node.childNodes.toReversed()) pending.push(child)
  }
  return elements
}

function requestsOf(element: HtmlElement): PageRequest[] {
  if (!/^(?:link|script|style)$/.test(element.tagName)) return []
  const has = (name: string): boolean => attributeOf(element, name) !== undefined
  const valueOf = (name: string): string => attributeOf(element, name)?.trim().toLowerCase() ?? ''
  const isInHead = element.parentNode?.nodeName === 'head'
  const queries = valueOf('media').split(',')
  const blocksAsStyle = isInHead && !queries.every((query) => NOT_FOR_SCREEN.test(query.trim()))

  if (element.tagName === 'style')
    return importsIn(textOf(element)).map((href) => ({ href, kind: 'style', isBlocking: blocksAsStyle }))

  const href = attributeOf(element, element.tagName === 'script' ? 'src' : 'href')?.trim()
  if (!href || has('disabled') || has('nomodule')) return []
  if (element.tagName === 'script') {
    const isClassic = CLASSIC_SCRIPT.test(valueOf('type'))
    if (!isClassic && valueOf('type') !== 'module') return []
    const stopsParser = isClassic && !has('async') && !has('defer') && !has(OF_LATER)
    const blocks = valueOf('blocking') === 'render' || stopsParser
    return [{ href, kind: 'script', isBlocking: isInHead && blocks }]
  }

  const relations = valueOf('rel').split(/\s+/)
  if (relations.includes('stylesheet'))
    return [{ href, kind: 'style', isBlocking: blocksAsStyle && !relations.includes('alternate') }]
  const kind = relations.includes('modulepreload') ? 'script' : relations.includes('preload') && valueOf('as')
  return kind === 'style' || kind === 'script' ? [{ href, kind, isBlocking: false }] : []
}
