import type { AnyNode } from 'acorn'
import { HOLE } from '../support/patterns.ts'
import { nameOf, shapesOf } from './shapes.ts'

/** Of the strings that are given to one name, which minified code reuses, so many on each side of a use are tried. */
const NEAREST = 8
const MOST_STEPS = 2

/** The strings that a script gives to each variable or property, by its name alone. They only ever add to a hole. */
export class Values {
  readonly #byName = new Map<string, AnyNode[]>()
  /** For a string that is given to a variable, the function in which that happens. */
  readonly #scopes = new Map<AnyNode, AnyNode>()
  readonly #unscoped: AnyNode[] = []

  /** They must come in the order of the code. */
  add(name: string, value: AnyNode, isVariable: boolean): void {
    if (isVariable) this.#unscoped.push(value)
    const values = this.#byName.get(name) ?? []
    values.push(value)
    this.#byName.set(name, values)
  }

  endFunction(scope: AnyNode): void {
    while ((this.#unscoped.at(-1)?.start ?? -1) >= scope.start) this.#scopes.set(this.#unscoped.pop() as AnyNode, scope)
  }

  /** Every string that an expression could give, with holes for what is unknown. */
  shapesOf(node: AnyNode, steps = MOST_STEPS): string[] {
    return shapesOf(node, (unknown) => {
      const values = (steps > 0 && this.#byName.get(nameOf(unknown) ?? '')) || []
      const next = firstAfter(values, unknown.start)
      const near = values.slice(Math.max(0, next - NEAREST), next + NEAREST).filter((value) => {
        const { start = 0, end = Infinity } = this.#scopes.get(value) ?? {}
        return start <= unknown.start && unknown.end <= end
      })
      return [HOLE, ...near.flatMap((value) => this.shapesOf(value, steps - 1))]
    })
  }
}

function firstAfter(nodes: AnyNode[], position: number): number {
  let [low, high] = [0, nodes.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((nodes[middle] as AnyNode).end > position) high = middle
    else low = middle + 1
  }
  return low
}
