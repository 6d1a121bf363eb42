// What a script does as it runs, as against what it only defines. Calls are followed by name, also into other scripts.
import type { AnyNode } from 'acorn'
import { type Act, findActs } from './acts.ts'
import type { Reading } from './reading.ts'
import { calledName, isFunction, propertyOf, stringOf } from './syntax.ts'

/** A function, or the top level. It holds no syntax, so that the tree can be let go. */
interface Routine {
  acts: Act[]
  calls: Routine[]
  /** Globals and methods that it calls. `far`: on another object than its own. */
  named: { name: string; far: boolean }[]
}

export interface Routines {
  top: Routine
  byName: Map<string, Routine[]>
}

const CALLS_BACK = /^(?:forEach|each|map|filter|some|every|find|reduce|from|Promise)$/

/** The functions that a callee may be. For `table[key]`, as a bundler's modules are called, all in the table. */
function functionsOf(callee: AnyNode, { origins }: Reading): AnyNode[] {
  const entries = (table: AnyNode): AnyNode[] => {
    if (table.type === 'ArrayExpression') return table.elements.flatMap((element) => element ?? [])
    return table.type === 'ObjectExpression'
      ? table.properties.map((part) => ('value' in part ? part.value : part))
      : []
  }
  const isTable = callee.type === 'MemberExpression' && propertyOf(callee) === undefined
  return (isTable ? origins(callee.object).flatMap(entries) : origins(callee)).filter(isFunction)
}

export function findRoutines(reading: Reading): Routines {
  const { ofType, ownerOf, parentOf, code } = reading
  const routines = new Map<AnyNode, Routine>()
  const routineOf = (owner: AnyNode) =>
    routines.get(owner) ?? routines.set(owner, { acts: [], calls: [], named: [] }).get(owner)!

  // Code that asks whether the page is ready gets the answer that it always got, and so waits.
  const guards = ofType('IfStatement', 'ConditionalExpression').filter(({ test }) =>
    code.slice(test.start, test.end).includes('readyState'),
  )
  const isGuarded = (node: AnyNode) =>
    guards.some((guard) => guard.test.end <= node.start && node.end <= guard.end && ownerOf(guard) === ownerOf(node))

  for (const [node, act] of findActs(reading)) if (!isGuarded(node)) routineOf(ownerOf(node)).acts.push(act)
  for (const call of ofType('CallExpression', 'NewExpression')) {
    if (isGuarded(call)) continue
    const { calls, named } = routineOf(ownerOf(call))
    let { callee } = call
    if (callee.type === 'MemberExpression' && /^(?:call|apply)$/.test(propertyOf(callee) ?? '')) callee = callee.object
    const name = calledName(callee)
    const called = [callee, ...(CALLS_BACK.test(name ?? '') ? call.arguments : [])]
    calls.push(...called.flatMap((node) => functionsOf(node, reading)).map(routineOf))
    if (!name) continue
    if (callee.type === 'MemberExpression') named.push({ name, far: callee.object.type !== 'ThisExpression' })
    else if (callee.type === 'Identifier' && !reading.valuesOf(callee)) named.push({ name, far: false })
  }

  const byName: Routines['byName'] = new Map()
  const give = (name: string | undefined, value: AnyNode | null | undefined) => {
    for (const node of name && value ? reading.origins(value).filter(isFunction) : []) {
      if (!byName.get(name!)?.push(routineOf(node))) byName.set(name!, [routineOf(node)])
    }
  }
  for (const node of ofType('Property', 'MethodDefinition')) {
    const name = calledName(node.key) ?? stringOf(node.key)
    const owner = name === 'constructor' ? parentOf(parentOf(node)!) : undefined
    give(owner && 'id' in owner && owner.id ? calledName(owner.id) : name, node.value)
  }
  for (const { left, right } of ofType('AssignmentExpression')) {
    if (left.type !== 'Identifier' || !reading.valuesOf(left)) give(calledName(left), right)
  }
  for (const node of ofType('FunctionDeclaration', 'VariableDeclarator')) {
    if (node.id && reading.isTopLevel(node)) give(calledName(node.id), 'init' in node ? node.init : node)
  }
  return { top: routineOf(reading.program), byName }
}

/**
 * The acts of one script's run. Only one call on another object is followed: within a library, names alone would lead
 * everywhere.
 * @param available The scripts whose functions it can call, itself included.
 */
export function actsOfRun({ top }: Routines, available: Routines[]): Act[] {
  const near = new Set([top])
  const far = new Set<Routine>()
  const named = (name: string) => available.flatMap(({ byName }) => byName.get(name) ?? [])
  for (const reached of [near, far]) {
    for (const routine of reached) {
      for (const called of routine.calls) reached.add(called)
      for (const call of routine.named) {
        if (call.far && reached === far) continue
        for (const called of named(call.name)) (call.far ? far : reached).add(called)
      }
    }
  }
  return [...new Set([...near, ...far])].flatMap(({ acts }) => acts)
}
