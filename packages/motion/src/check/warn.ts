import { isAbsolute, relative } from 'node:path'
import type { Node, Result } from 'postcss'
import type { Animated } from './animations.ts'
import { nameOf } from './keyframes.ts'
import type { MotionOptions } from './options.ts'
import { costOf } from './properties.ts'
import { placeOf } from './source.ts'

const list = (items: string[]) => new Intl.ListFormat('en-GB').format(new Set(items))

function describe({ node, properties }: Animated, { reportPaint, reportAll }: MotionOptions): string | undefined {
  const causes: string[] = []
  const remedies: string[] = []
  for (const work of reportPaint ? ['layout', 'paint'] : ['layout']) {
    const costly = properties.filter((property) => costOf(property)?.forces === work)
    if (costly.length === 0) continue
    const verb = costly.length > 1 ? 'force' : 'forces'
    causes.push(`${list(costly.map((property) => `\`${property}\``))}, which ${verb} ${work} on every frame`)
    remedies.push(...costly.map((property) => costOf(property)!.instead))
  }
  if (reportAll && node.type === 'decl' && properties.includes('all')) {
    causes.push('`all`, which takes in any property that forces layout')
    remedies.push('`transform` or `opacity` by name')
  }
  if (causes.length === 0) return
  return `animates ${causes.join(', and ')}. Animate ${list(remedies)} instead.`
}

/** A source map may lead into a mixin, so the selector is named as well. */
function subjectOf(node: Animated['node']): string {
  if (node.type === 'atrule') return `\`@keyframes ${nameOf(node)}\``
  return node.parent?.type === 'rule' ? `The transition of \`${node.parent.selectors[0]}\`` : 'This transition'
}

/** Vite prints a warning's text without its file, so the text must hold the place. */
function where(node: Node): string {
  const place = placeOf(node)
  if (!place) return ''
  const { file = '<input css>', line, column } = place
  return `${isAbsolute(file) ? relative('', file) : file}:${line}:${column}: `
}

export function warnOfCost(animated: Animated[], options: MotionOptions, result: Result): void {
  // Other plugins copy nodes, and the copies keep their source.
  const warned = new Set<unknown>()
  for (const item of animated) {
    const { node } = item
    const description = describe(item, options)
    if (!description || warned.has(node.source ?? node)) continue
    warned.add(node.source ?? node)
    result.warn(`[unladen:motion] ${where(node)}${subjectOf(node)} ${description}`, { node })
  }
}
