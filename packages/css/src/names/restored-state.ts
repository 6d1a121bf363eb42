// Whether a script restyles the page by what is stored, as the page loads. Calls are followed by name.
import type { AnyNode, CallExpression } from 'acorn'
import { append } from '#shared/support/append'
import { nameOf, stringOf } from './shapes.ts'

export const STORAGE = /\b(?:local|session)Storage\b|(?:^|\bdocument\.)cookie\b/
/** A call or an assignment that restyles an element. */
export const RESTYLES =
  /\b(?:classList\.(?:add|remove|toggle|replace)|(?:set|toggle)Attribute|(?:add|remove|toggle)Class|style\.setProperty)\(|\b(?:className|hidden|(?:dataset|style)\.\w+)\s*=(?!=)/

/** A larger script is a library that stores its own data, and comes too late for first paint anyway. */
const LARGEST_SCRIPT = 50_000

export const mayRestoreState = (code: string): boolean => code.length <= LARGEST_SCRIPT && STORAGE.test(code)

/** `b.c`, of `a.b.c`. */
const lastNamesOf = (node: AnyNode): string =>
  node.type === 'MemberExpression' ? `${nameOf(node.object)}.${nameOf(node)}` : ''

export class RestoredState {
  /** The uses of storage, the assignments and the calls that are in no function so far, each with its offset. */
  readonly #outside: { name: string; start: number }[] = []
  readonly #inFunction = new Map<AnyNode, string[]>()
  readonly #byFunctionName = new Map<string, string[]>()

  /** Takes each node, after those inside it. */
  take(node: AnyNode): void {
    switch (node.type) {
      case 'Identifier':
      case 'MemberExpression':
        if (STORAGE.test(nameOf(node) ?? '')) this.#note([nameOf(node)], node)
        return
      case 'CallExpression':
        return this.#takeCall(node)
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#endFunction(node)
      case 'FunctionDeclaration':
        this.#endFunction(node)
        return this.#name(node.id, node)
      case 'VariableDeclarator':
        return this.#name(node.id, node.init)
      case 'AssignmentExpression':
        this.#note([`${lastNamesOf(node.left)} =`], node)
        return this.#name(node.left, node.right)
      case 'Property':
      case 'MethodDefinition':
        return this.#name(node, node.value)
    }
  }

  isRestored(): boolean {
    const reached = new Set(this.#outside.map(({ name }) => name))
    for (const name of reached) for (const inner of this.#byFunctionName.get(name) ?? []) reached.add(inner)
    return [STORAGE, RESTYLES].every((pattern) => [...reached].some((name) => pattern.test(name)))
  }

  #takeCall(call: CallExpression): void {
    const { callee, arguments: args } = call
    this.#note([`${lastNamesOf(callee)}(`], call)
    const callsBack = nameOf(callee) === 'forEach' || stringOf(args[0]) === 'DOMContentLoaded'
    for (const called of callsBack ? args : [callee]) this.#note(this.#inFunction.get(called) ?? [nameOf(called)], call)
  }

  #note(names: (string | undefined)[], { start }: AnyNode): void {
    for (const name of names) if (name) this.#outside.push({ name, start })
  }

  #endFunction(node: AnyNode): void {
    const inside = this.#outside.splice(this.#outside.findLastIndex(({ start }) => start < node.start) + 1)
    this.#inFunction.set(
      node,
      inside.map(({ name }) => name),
    )
  }

  #name(target: AnyNode | null, value: AnyNode | null | undefined): void {
    const name = target && nameOf(target)
    if (!name || !value) return
    for (const inner of this.#inFunction.get(value) ?? []) append(this.#byFunctionName, name, inner)
  }
}
