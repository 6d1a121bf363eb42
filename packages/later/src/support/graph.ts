import { didYouMean } from '#shared/support/options'
import { LaterError } from './messages.ts'

export interface GraphNode {
  name: string | undefined
  needs: string[]
  where: string
}

/** Throws for whatever would leave a script waiting for ever: an unknown need, a cycle, or a name used twice. */
export function checkGraph(nodes: GraphNode[], releasedByHand: Iterable<string>): void {
  const named = new Map<string, GraphNode>()
  for (const node of nodes) {
    const { name, where } = node
    if (name === undefined) continue
    if (name === 'dom') throw new LaterError(where, 'The name `dom` stands for the end of parsing. Choose another.')
    const first = named.get(name)
    if (first) throw new LaterError(where, `The name \`${name}\` is used twice, first at ${first.where}. Rename one.`)
    named.set(name, node)
  }

  const known = new Set(['dom', ...named.keys(), ...releasedByHand])
  for (const { needs, where } of nodes) {
    const unknown = needs.find((need) => !known.has(need))
    if (unknown === undefined) continue
    const remedy = unknown.includes(',')
      ? 'Separate names with spaces.'
      : (didYouMean(unknown, known) ??
        `Name a script so, call \`later.go('${unknown}')\` in this page, or list it in the \`released\` option.`)
    throw new LaterError(where, `Nothing is named \`${unknown}\`, which this script needs. ${remedy}`)
  }

  checkCycles(named)
}

/** A depth-first search with a stack of its own, since a chain of needs may be longer than the call stack allows. */
function checkCycles(named: Map<string, GraphNode>): void {
  const sound = new Set<string>()
  const path = new Set<string>()
  const pending = [...named.keys()].reverse().map((name) => ({ name, isLeaving: false }))
  while (pending.length > 0) {
    const { name, isLeaving } = pending.pop()!
    const node = named.get(name)
    if (!node || sound.has(name)) continue
    if (isLeaving) {
      path.delete(name)
      sound.add(name)
      continue
    }
    if (path.has(name)) {
      const names = [...path, name]
      const cycle = names.slice(names.indexOf(name)).join(' → ')
      throw new LaterError(node.where, `These scripts wait for each other: ${cycle}. Remove one of the needs.`)
    }
    path.add(name)
    pending.push({ name, isLeaving: true })
    for (const need of node.needs.toReversed()) pending.push({ name: need, isLeaving: false })
  }
}

/** Returns a function for the names that some needs stand for, directly or through other scripts. */
export function allNeedsIn(nodes: Pick<GraphNode, 'name' | 'needs'>[]): (needs: string[]) => Set<string> {
  const needsOf = new Map(nodes.map(({ name, needs }) => [name, needs]))
  return (needs) => {
    const found = new Set(needs)
    for (const name of found) for (const need of needsOf.get(name) ?? []) found.add(need)
    return found
  }
}
