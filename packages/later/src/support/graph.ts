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
      : (didYouMean(unknown, known) ?? 'Name a script so, or list it in the `released` option if code releases it.')
    throw new LaterError(where, `Nothing is named \`${unknown}\`, which this script needs. ${remedy}`)
  }

  const sound = new Set<string>()
  const visit = (name: string, path: string[]) => {
    const node = named.get(name)
    if (!node || sound.has(name)) return
    if (path.includes(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name].join(' → ')
      throw new LaterError(node.where, `These scripts wait for each other: ${cycle}. Remove one of the needs.`)
    }
    for (const need of node.needs) visit(need, [...path, name])
    sound.add(name)
  }
  for (const name of named.keys()) visit(name, [])
}

/** The names that these needs stand for, directly or through other scripts. */
export function allNeeds(needs: string[], nodes: Pick<GraphNode, 'name' | 'needs'>[]): Set<string> {
  const found = new Set(needs)
  for (const name of found) for (const need of nodes.find((node) => node.name === name)?.needs ?? []) found.add(need)
  return found
}
