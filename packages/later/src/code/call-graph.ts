// What a script does as it runs, as against what it only defines. Calls are followed by name, also into other scripts.
import type { AnyNode, CallExpression, NewExpression } from 'acorn'
import { append } from '#shared/support/append'
import { type Effect, findEffects } from './effects.ts'
import { startOf } from './lookups.ts'
import type { ParsedScript } from './parsed-script.ts'
import { findSkipped } from './ready-guards.ts'
import { putsOffReady, readyCallerOf } from './restyling.ts'
import { calledName, isFunction, propertyOf, stringOf } from './syntax.ts'

/** A function, or the top level. It holds no syntax, so that the tree can be let go. */
interface FunctionNode {
  effects: Effect[]
  calls: FunctionNode[]
  /** The functions that it has run when the page is ready. */
  atReady: Record<'browser' | 'jQuery', FunctionNode[]>
  /** Globals and methods that it calls. `far`: on another object than its own. `own`: the only ones that can be meant. */
  named: { name: string; far: boolean; own?: FunctionNode[] | undefined }[]
  /** The positions of the parameters that it changes as if they were elements. */
  changed: Set<number>
  /** The calls to which it hands a part of the page, or one of its own parameters. */
  passes: { from: 'page' | number; position: number; to: FunctionNode[]; name: string | undefined }[]
}

export interface CallGraph {
  top: FunctionNode
  byName: Map<string, FunctionNode[]>
  putsOffReady: boolean
}

const CALLS_BACK = /^(?:forEach|each|map|filter|some|every|find|reduce|from|Promise)$/

const emptyNode = (): FunctionNode => ({
  effects: [],
  calls: [],
  atReady: { browser: [], jQuery: [] },
  named: [],
  changed: new Set(),
  passes: [],
})

/** `f`, of `f.bind(this)`. */
function unbound(node: AnyNode): AnyNode {
  const callee = node.type === 'CallExpression' ? node.callee : undefined
  return callee?.type === 'MemberExpression' && propertyOf(callee) === 'bind' ? callee.object : node
}

/** To call a class is to call its constructor. */
function constructorOf(node: AnyNode): AnyNode[] {
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return [node]
  return node.body.body.flatMap((part) =>
    part.type === 'MethodDefinition' && part.kind === 'constructor' ? part.value : [],
  )
}

/** The functions that a callee may be. For `table[key]`, as a bundler's modules are called, all in the table. */
function functionsOf(callee: AnyNode, { origins }: ParsedScript): AnyNode[] {
  const entries = (table: AnyNode): AnyNode[] => {
    if (table.type === 'ArrayExpression') return table.elements.flatMap((element) => element ?? [])
    return table.type === 'ObjectExpression'
      ? table.properties.map((part) => ('value' in part ? part.value : part))
      : []
  }
  const isTable = callee.type === 'MemberExpression' && propertyOf(callee) === undefined
  return (isTable ? origins(callee.object).flatMap(entries) : origins(callee)).flatMap(constructorOf).filter(isFunction)
}

function findNames(parsed: ParsedScript, nodeOf: (owner: AnyNode) => FunctionNode): CallGraph['byName'] {
  const { ofType, parentOf } = parsed
  const byName: CallGraph['byName'] = new Map()
  const give = (name: string | undefined, value: AnyNode | null | undefined) => {
    for (const node of name && value ? parsed.origins(value).filter(isFunction) : []) {
      append(byName, name!, nodeOf(node))
    }
  }
  for (const node of ofType('Property', 'MethodDefinition', 'PropertyDefinition')) {
    const name = calledName(node.key) ?? stringOf(node.key)
    const owner = name === 'constructor' ? parentOf(parentOf(node)!) : undefined
    give(owner && 'id' in owner && owner.id ? calledName(owner.id) : name, node.value)
  }
  for (const { left, right } of ofType('AssignmentExpression')) {
    if (left.type !== 'Identifier' || !parsed.valuesOf(left)) give(calledName(left), right)
  }
  for (const node of ofType('FunctionDeclaration', 'VariableDeclarator')) {
    if (node.id && parsed.isTopLevel(node)) give(calledName(node.id), 'init' in node ? node.init : node)
  }
  return byName
}

export function buildCallGraph(parsed: ParsedScript): CallGraph {
  const { ofType, ownerOf } = parsed
  const nodes = new Map<AnyNode, FunctionNode>()
  const nodeOf = (owner: AnyNode) => {
    if (!nodes.has(owner)) nodes.set(owner, emptyNode())
    return nodes.get(owner)!
  }
  const byName = findNames(parsed, nodeOf)
  /** Whether a chain of members starts at a function that this script declares, as `jQuery.fn.init` does. */
  const startsAtOwn = (node: AnyNode): boolean =>
    node.type === 'MemberExpression' ? startsAtOwn(node.object) : parsed.origins(node).every(isFunction)
  const nodesOf = (callee: AnyNode) => functionsOf(callee, parsed).map(nodeOf)

  function notePass(value: AnyNode, owner: AnyNode, position: number, to: FunctionNode[], name?: string) {
    if (!/^(?:Identifier|(?:Member|Call|Array)Expression)$/.test(value.type) || (to.length === 0 && !name)) return
    const start = startOf(value, parsed)
    // The document itself is handed to every library, which makes its own elements with it.
    if (start === 'page' && !parsed.isDocument(value)) nodeOf(owner).passes.push({ from: start, position, to, name })
    if (typeof start === 'object' && 'parameter' in start && start.owner === owner)
      nodeOf(owner).passes.push({ from: start.parameter, position, to, name })
  }

  /** A global or a method, which may be that of another script. */
  function namedBy(callee: AnyNode): FunctionNode['named'][number] | undefined {
    const name = calledName(callee)
    if (!name || (callee.type === 'Identifier' && parsed.valuesOf(callee))) return undefined
    const far = callee.type === 'MemberExpression' && callee.object.type !== 'ThisExpression'
    return { name, far, own: far && startsAtOwn(callee) ? byName.get(name) : undefined }
  }

  /** Stands for whoever calls these values back, such as `App.init` or `this.init.bind(this)`. */
  function callerOf(values: AnyNode[]): FunctionNode {
    const callees = values.flatMap((value) => parsed.origins(value)).map(unbound)
    return { ...emptyNode(), calls: callees.flatMap(nodesOf), named: callees.flatMap((one) => namedBy(one) ?? []) }
  }

  function noteCall(call: CallExpression | NewExpression) {
    const owner = ownerOf(call)
    const { calls, named } = nodeOf(owner)
    let { callee, arguments: args } = call
    if (callee.type === 'MemberExpression' && /^(?:call|apply)$/.test(propertyOf(callee) ?? '')) {
      callee = callee.object
      args = args.slice(1)
    }
    const name = calledName(callee)
    const own = nodesOf(callee)
    const callbacks = CALLS_BACK.test(name ?? '') ? call.arguments.flatMap(nodesOf) : []
    const byItsName = namedBy(callee)
    calls.push(...own, ...callbacks)
    const readyCaller = call.type === 'CallExpression' && readyCallerOf(call, parsed)
    if (readyCaller) nodeOf(owner).atReady[readyCaller].push(callerOf(args))
    if (byItsName) named.push(byItsName)
    for (const [position, value] of args.entries()) notePass(value, owner, position, own, byItsName?.name)
    if (callee.type === 'MemberExpression') notePass(callee.object, owner, 0, callbacks)
  }

  const isSkipped = findSkipped(parsed)
  for (const [node, effect] of findEffects(parsed)) {
    if (isSkipped(node, effect.type === 'writes')) continue
    if (effect.type === 'changesParameter') nodeOf(effect.owner).changed.add(effect.parameter)
    else nodeOf(ownerOf(node)).effects.push(effect)
  }
  for (const call of ofType('CallExpression', 'NewExpression')) if (!isSkipped(call)) noteCall(call)
  return { top: nodeOf(parsed.program), byName, putsOffReady: putsOffReady(parsed) }
}

/** How many functions an element is followed through. */
const PASS_DEPTH = 3

type Named = (name: string | undefined) => FunctionNode[]

/** Only one call on another object is followed: within a library, names alone would lead everywhere. */
function reachedFrom(starts: FunctionNode[], named: Named): Set<FunctionNode> {
  const near = new Set(starts)
  const far = new Set<FunctionNode>()
  for (const reached of [near, far]) {
    for (const caller of reached) {
      for (const called of caller.calls) reached.add(called)
      for (const call of caller.named) {
        if (call.far && reached === far) continue
        for (const called of call.own ?? named(call.name)) (call.far ? far : reached).add(called)
      }
    }
  }
  return new Set([...near, ...far])
}

/** The distinct effects of these functions. `ofPassed` is that of handing a part of the page to one that changes it. */
function effectsOf(reached: Set<FunctionNode>, named: Named, ofPassed: Effect): Effect[] {
  const isChanged = ({ position, to, name }: FunctionNode['passes'][number], depth: number): boolean =>
    [...to, ...named(name)].some(
      (called) =>
        reached.has(called) &&
        (called.changed.has(position) ||
          (depth < PASS_DEPTH && called.passes.some((pass) => pass.from === position && isChanged(pass, depth + 1)))),
    )
  const effects = [...reached].flatMap(({ effects }) => effects)
  if ([...reached].some(({ passes }) => passes.some((pass) => pass.from === 'page' && isChanged(pass, 1))))
    effects.push(ofPassed)
  return [...new Map(effects.map((effect) => [JSON.stringify(effect), effect])).values()]
}

/** What a script does as it runs, and when the page is ready. */
export interface Run {
  atOnce: Effect[]
  atReady: Effect[]
}

/** @param available The scripts whose functions it can call, itself included. */
function findRun({ top }: CallGraph, available: CallGraph[]): Run {
  const named: Named = (name) => (name ? available.flatMap(({ byName }) => byName.get(name) ?? []) : [])
  const atOnce = reachedFrom([top], named)
  // What waits for a timer may come after first paint, however the scripts are loaded.
  const isPutOff = available.some((graph) => graph.putsOffReady)
  const atReady = reachedFrom(
    [...atOnce].flatMap(({ atReady: { browser, jQuery } }) => (isPutOff ? browser : [...browser, ...jQuery])),
    named,
  )
  return {
    atOnce: effectsOf(atOnce, named, { type: 'changes' }),
    atReady: effectsOf(atReady, named, { type: 'restyles' }),
  }
}

const runs = new WeakMap<CallGraph, { available: CallGraph[]; run: Run }>()

/** The same, kept for the next page, which mostly has the same scripts. */
export function runOf(own: CallGraph, available: CallGraph[]): Run {
  const last = runs.get(own)
  const callable = available.filter(({ byName }) => byName.size > 0)
  const isSame = last?.available.length === callable.length && last.available.every((one, at) => one === callable[at])
  if (!isSame) runs.set(own, { available: callable, run: findRun(own, callable) })
  return runs.get(own)!.run
}
