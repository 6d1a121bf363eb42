import { isHttpError, reasonOf, WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { withSlash } from '../http/trailing-slash.ts'
import type { Exchange } from '../site/exchange.ts'
import { childNames, type Definition, identityOf } from '../site/definition.ts'
import { fitsInUrl, maxPathLength, maxSegments } from '../http/path.ts'
import { isResponse } from '../http/reply.ts'
import { isChild } from '../site/walk.ts'

/** An object of the tree, and one way to reach it. */
export interface Spot {
  readonly object: unknown
  readonly names: readonly string[]
  /** Set if its children are not listed here, because they have been at that other spot. */
  readonly sameAs?: Spot
}

interface Node extends Spot {
  readonly identity: unknown
  readonly parent?: Node
}

export interface TreeOptions {
  /** Chooses which of an object's children are visited. All, by default. */
  choose?(spot: Spot, names: AsyncIterable<string>): Promise<string[]>
  warn(text: string): void
}

/** An object is opened under this many paths at most. In a web of links, the paths without a circle are countless. */
const maxPathsToOneObject = 16

export const pathTo = ({ base, options }: Definition, names: readonly string[]) =>
  withSlash(base + names.map(encodeURIComponent).join('/'), options.trailingSlash)

/** Lists the tree breadth first, so that an object is met first by its shortest path. */
export async function* listTree(visitor: Exchange, { choose, warn }: TreeOptions): AsyncGenerator<Spot> {
  const { site, info } = visitor
  const seen = new Map<unknown, { first: Node; count: number }>()

  function meet(object: unknown, names: string[], parent?: Node): Node {
    const node = { object, names, parent, identity: identityOf(site, object) }
    const record = seen.get(node.identity) ?? { first: node, count: 0 }
    seen.set(node.identity, record)
    let circles = false
    for (let above = parent; above && !circles; above = above.parent) circles = above.identity === node.identity
    // Two leaves that are both `true` are not one object.
    const isObject = Object(object) === object
    if (!circles && ++record.count <= maxPathsToOneObject) return node
    return isObject || circles ? { ...node, sameAs: record.first } : node
  }

  async function* childrenOf(node: Node): AsyncGenerator<Node> {
    const listed = childNames(site, node.object, info)
    for await (const name of choose ? await choose(node, listed) : listed) {
      const names = [...node.names, name]
      if (!fitsInUrl(name) || names.length > maxSegments || pathTo(site, names).length > maxPathLength) {
        warn(`${pathTo(site, node.names)}: no URL can reach the child ${show(name)}, so it is left out.`)
        continue
      }
      const lookUp = async () => site.lookups.find([node.object, name])?.implementation(node.object, name, info)
      const child = await lookUp().catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)))
      if (isChild(child, name)) yield meet(child, names, node)
    }
  }

  const queue = [meet(await visitor.findRoot(), [])]
  yield queue[0]!
  for (const node of queue) {
    try {
      for await (const child of childrenOf(node)) {
        if (!child.sameAs) queue.push(child)
        yield child
      }
    } catch (cause) {
      if (isRefusal(cause)) continue
      const text = `${pathTo(site, node.names)}: listing the children failed: ${reasonOf(cause)}`
      throw new WalkerError(text, { cause })
    }
  }
}

/** True of what is thrown to turn a visitor away, as against a fault. */
const isRefusal = (error: unknown) => (isHttpError(error) || isResponse(error)) && error.status < 500
