// The strings of a script that may name a file or a folder.
import type { AnyNode } from 'acorn'
import { hint } from './hints.ts'
import { HOLE, type ParsedScript } from './parsed-script.ts'
import { calledName, propertyOf } from './syntax.ts'

export interface Mention {
  /** Without query or fragment. It may have holes. */
  path: string
  /** Whether the code is seen to load it, and does not merely hold its name. */
  loaded: boolean
}

const LOADERS = /^(?:fetch|importScripts|(?:Shared)?Worker|register|addModule|getScript|setAttribute|load\w*)$/
const IN_MARKUP = /\b(?:src|href)\s*=\s*["']?([^\s"'<>]+)/gi
const PATH = /^(?![a-z][a-z\d+.-]+:|\/\/)[^<>"'*|\\\n]*(?:\/[^<>"'*|\\\n]*|\.\w{2,5})$/i

function isLoaded(node: AnyNode, { parentOf }: ParsedScript): boolean {
  for (let parent; (parent = parentOf(node)) && parent.type.endsWith('Expression'); node = parent) {
    if (parent.type === 'ImportExpression') return true
    if (parent.type === 'AssignmentExpression') return /^(?:src|href)$/.test(propertyOf(parent.left) ?? '')
    if ('callee' in parent && LOADERS.test(calledName(parent.callee) ?? '')) return true
  }
  const parent = parentOf(node)
  // As in the options of `$.ajax`, or of a viewer.
  if (parent?.type === 'Property') return calledName(parent.key) === 'url'
  return /^(?:Import|Export\w+)Declaration$/.test(parentOf(node)?.type ?? '')
}

export function findMentions(parsed: ParsedScript): Mention[] {
  const { ofType, parentOf, textOf } = parsed
  const isSum = (node: AnyNode | undefined) => node?.type === 'BinaryExpression' && node.operator === '+'
  const found = new Map<string, boolean>()
  const note = (text: string, loaded: boolean) => {
    const path = text.replace(/[?#].*/s, '').replaceAll(/\0+/g, HOLE)
    if (path.length < 300 && PATH.test(path) && /\w/.test(path)) found.set(path, loaded || found.get(path) === true)
  }
  for (const node of ofType('Literal', 'TemplateLiteral', 'BinaryExpression')) {
    if (isSum(parentOf(node)) || (node.type === 'BinaryExpression' && !isSum(node))) continue
    const text = textOf(node)
    if (text.includes('<')) for (const [, url] of text.matchAll(IN_MARKUP)) note(url!, true)
    else if (/[./]/.test(text)) note(text, isLoaded(node, parsed))
  }
  return [...found].map(([path, loaded]) => ({ path, loaded }))
}

/** Whether code has any means to ask for a file. */
export const canLoad = hint(
  /createElement|fetch|XMLHttpRequest|Worker|\bimport|\.write|getScript|ajax|new (?:Image|Audio|URL|FontFace)|<(?:img|link|script)|url\(|\.(?:src|href)\s*=[^=]/,
)
