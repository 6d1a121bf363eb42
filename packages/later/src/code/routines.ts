// What a script does as it runs, as against what it only defines. Calls are followed by name, also into other scripts.
import type { AnyNode, CallExpression, NewExpression } from 'acorn'
import { type Act, findActs } from './acts.ts'
import { startOf } from './lookups.ts'
import type { Reading } from './reading.ts'
import { findSkipped } from './ready-guards.ts'
import { waitsForReady } from './restyling.ts'
import { calledName, isFunction, propertyOf, stringOf } from './syntax.ts'

/** A function, or the top level. It holds no syntax, so that the tree can be let go. */
interface Routine {
  acts: Act[]
  calls: Routine[]
  /** The functions that it has run when the page is ready. */
  atReady: Routine[]
  /** Globals and methods that it calls. `far`: on another object than its own. `own`: the only ones that can be meant. */
  named: { name: string; far: boolean; own?: Routine[] | undefined }[]
  /** The positions of the parameters that it changes as if they were elements. */
  changed: Set<number>
  /** The calls to which it hands a part of the page, or one of its own parameters. */
  passes: { from: 'page' | number; position: number; to: Routine[]; name: string | undefined }[]
}

export interface Routines {
  top: Routine
  byName: Map<string, Routine[]>
}

const CALLS_BACK = /^(?:forEach|each|map|filter|some|every|find|reduce|from|Promise)$/

/** To call a class is to call its constructor. */
function constructorOf(node: AnyNode): AnyNode[] {
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return [node]
  return node.body.body.flatMap((part) =>
    part.type === 'MethodDefinition' && part.kind === 'constructor' ? part.value : [],
  )
}

/** The functions that a callee may be. For `table[key]`, as a bundler's modules are called, all in the table. */
function functionsOf(callee: AnyNode, { origins }: Reading): AnyNode[] {
  const entries = (table: AnyNode): AnyNode[] => {
    if (table.type === 'ArrayExpression') return table.elements.flatMap((element) => element ?? [])
    return table.type === 'ObjectExpression'
      ? table.properties.map((part) => ('value' in part ? part.value : part))
      : []
  }
  const isTable = callee.type === 'MemberExpression' && propertyOf(callee) === undefined
  return (isTable ? origins(callee.object).flatMap(entries) : origins(callee)).flatMap(constructorOf).filter(isFunction)
}

function findNames(reading: Reading, routineOf: (owner: AnyNode) => Routine): Routines['byName'] {
  const { ofType, parentOf } = reading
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
  return byName
}

export function findRoutines(reading: Reading): Routines {
  const { ofType, ownerOf } = reading
  const routines = new Map<AnyNode, Routine>()
  const routineOf = (owner: AnyNode) => {
    if (!routines.has(owner))
      routines.set(owner, { acts: [], calls: [], atReady: [], named: [], changed: new Set(), passes: [] })
    return routines.get(owner)!
  }
  const byName = findNames(reading, routineOf)
  /** Whether a chain of members starts at a function that this script declares, as `jQuery.fn.init` does. */
  const startsAtOwn = (node: AnyNode): boolean =>
    node.type === 'MemberExpression' ? startsAtOwn(node.object) : reading.origins(node).every(isFunction)
  const routinesOf = (callee: AnyNode) => functionsOf(callee, reading).map(routineOf)

  function notePass(value: AnyNode, owner: AnyNode, position: number, to: Routine[], name?: string) {
    if (!/^(?:Identifier|(?:Member|Call|Array)Expression)$/.test(value.type) || (to.length === 0 && !name)) return
    const start = startOf(value, reading)
    // The document itself is handed to every library, which makes its own elements with it.
    if (start === 'page' && !reading.isDocument(value))
      routineOf(owner).passes.push({ from: start, position, to, name })
    if (typeof start === 'object' && 'parameter' in start && start.owner === owner)
      routineOf(owner).passes.push({ from: start.parameter, position, to, name })
  }

  function noteCall(call: CallExpression | NewExpression) {
    const owner = ownerOf(call)
    const { calls, named } = routineOf(owner)
    let { callee, arguments: args } = call
    if (callee.type === 'MemberExpression' && /^(?:call|apply)$/.test(propertyOf(callee) ?? '')) {
      callee = callee.object
      args = args.slice(1)
    }
    const name = calledName(callee)
    const own = routinesOf(callee)
    const callbacks = CALLS_BACK.test(name ?? '') ? call.arguments.flatMap(routinesOf) : []
    const isNamed = callee.type === 'MemberExpression' || (callee.type === 'Identifier' && !reading.valuesOf(callee))
    const far = callee.type === 'MemberExpression' && callee.object.type !== 'ThisExpression'
    calls.push(...own, ...callbacks)
    if (call.type === 'CallExpression' && waitsForReady(call, reading))
      routineOf(owner).atReady.push(...args.flatMap(routinesOf))
    if (name && isNamed) named.push({ name, far, own: far && startsAtOwn(callee) ? byName.get(name) : undefined })
    for (const [position, value] of args.entries()) notePass(value, owner, position, own, isNamed ? name : undefined)
    if (callee.type === 'MemberExpression') notePass(callee.object, owner, 0, callbacks)
  }

  const isSkipped = findSkipped(reading)
  for (const [node, act] of findActs(reading)) {
    if (isSkipped(node, act.type === 'writes')) continue
    if (act.type === 'changesParameter') routineOf(act.owner).changed.add(act.parameter)
    else routineOf(ownerOf(node)).acts.push(act)
  }
  for (const call of ofType('CallExpression', 'NewExpression')) if (!isSkipped(call)) noteCall(call)
  return { top: routineOf(reading.program), byName }
}

/** How many functions an element is followed through. */
const PASS_DEPTH = 3

type Named = (name: string | undefined) => Routine[]

/** Only one call on another object is followed: within a library, names alone would lead everywhere. */
function reachedFrom(starts: Routine[], named: Named): Set<Routine> {
  const near = new Set(starts)
  const far = new Set<Routine>()
  for (const reached of [near, far]) {
    for (const routine of reached) {
      for (const called of routine.calls) reached.add(called)
      for (const call of routine.named) {
        if (call.far && reached === far) continue
        for (const called of call.own ?? named(call.name)) (call.far ? far : reached).add(called)
      }
    }
  }
  return new Set([...near, ...far])
}

/** The distinct acts of these functions. `ofPassed` is that of handing a part of the page to one that changes it. */
function actsOf(reached: Set<Routine>, named: Named, ofPassed: Act): Act[] {
  const isChanged = ({ position, to, name }: Routine['passes'][number], depth: number): boolean =>
    [...to, ...named(name)].some(
      (called) =>
        reached.has(called) &&
        (called.changed.has(position) ||
          (depth < PASS_DEPTH && called.passes.some((pass) => pass.from === position && isChanged(pass, depth + 1)))),
    )
  const acts = [...reached].flatMap(({ acts }) => acts)
  if ([...reached].some(({ passes }) => passes.some((pass) => pass.from === 'page' && isChanged(pass, 1))))
    acts.push(ofPassed)
  return [...new Map(acts.map((act) => [JSON.stringify(act), act])).values()]
}

/** What a script does as it runs, and when the page is ready. */
export interface Run {
  atOnce: Act[]
  atReady: Act[]
}

/** @param available The scripts whose functions it can call, itself included. */
function findRun({ top }: Routines, available: Routines[]): Run {
  const named: Named = (name) => (name ? available.flatMap(({ byName }) => byName.get(name) ?? []) : [])
  const atOnce = reachedFrom([top], named)
  const atReady = reachedFrom(
    [...atOnce].flatMap((routine) => routine.atReady),
    named,
  )
  return { atOnce: actsOf(atOnce, named, { type: 'changes' }), atReady: actsOf(atReady, named, { type: 'restyles' }) }
}

const runs = new WeakMap<Routines, { available: Routines[]; run: Run }>()

/** The same, kept for the next page, which mostly has the same scripts. */
export function runOf(own: Routines, available: Routines[]): Run {
  const last = runs.get(own)
  const callable = available.filter(({ byName }) => byName.size > 0)
  const isSame = last?.available.length === callable.length && last.available.every((one, at) => one === callable[at])
  if (!isSame) runs.set(own, { available: callable, run: findRun(own, callable) })
  return runs.get(own)!.run
}
