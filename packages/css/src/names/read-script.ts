import type { AnyNode, CallExpression } from 'acorn'
import { splitJsonPayload } from '#shared/site/json-payload'
import { Collector, type Tokens } from './tokens.ts'
import { parseNodes } from './parse-script.ts'
import { ALWAYS } from './platform.ts'
import { mayRestoreState, RestoredState } from './restored-state.ts'
import { choicesOf, nameOf, partsOf, shapesOf, stringOf } from './shapes.ts'
import { stylesheetAbilities } from './stylesheet-access.ts'
import { Values } from './values.ts'

const LONGEST_VALUE = 120
const CHANGES_ONLY = /^(?:add|remove|toggle|replace|contains)$/
const OTHER_WINDOWS = /^(?:opener|parent|top)$/
/** How far a variable is followed, in characters. */
const NEAR = 400
const REMOTE_SCRIPT = /^(?:https?:)?\/\/[^\0]+\.m?js(?:\?|$)/

/** Reads what a script holds: its strings, its keys, and the platform's interfaces. Throws if it cannot be parsed. */
export function readScript(script: string, source: string): Tokens {
  const { code, payload } = splitJsonPayload(script)
  const reader = parseNodes(code, () => new ScriptReader(code))
  reader.takeJson(payload)
  const tokens = reader.finish(source)
  return { ...tokens, abilities: [...tokens.abilities, ...stylesheetAbilities(code)] }
}

class ScriptReader {
  readonly #tokens = new Collector()
  /** The outermost expressions that make strings. */
  readonly #strings = new Set<AnyNode>()
  readonly #imports: AnyNode[] = []
  readonly #urls: AnyNode[] = []
  readonly #ids: AnyNode[] = []
  readonly #values = new Values()
  /** For each property, how often its value is taken. */
  readonly #reads = new Map<string, number>()
  /** Names that become strings only by reflection: through `name`, or a proxy. */
  readonly #declared = new Set<string>()
  /** Where each variable or property was last given the classes of an element. */
  readonly #classesAt = new Map<string, number>()
  readonly #identifiers = new Set<string>()
  readonly #restoredState: RestoredState | undefined

  constructor(code: string) {
    this.#restoredState = mayRestoreState(code) ? new RestoredState() : undefined
  }

  /** Takes each node, after those inside it. */
  take(node: AnyNode): void {
    this.#restoredState?.take(node)
    // Nearly half of all nodes are identifiers, so they leave early.
    if (node.type === 'Identifier') return void this.#identifiers.add(node.name)

    const parts = partsOf(node)
    if (parts || stringOf(node) !== undefined) this.#strings.add(node)
    for (const part of parts ?? []) if (typeof part !== 'string') this.#absorb(part)

    switch (node.type) {
      case 'Literal':
        // Acorn marks a regular expression as one only after this.
        if (node.raw?.startsWith('/')) this.#tokens.words(node.raw.replaceAll(/\[[^\]]*\]|\\[a-z]|\/[a-z]*$/gi, ' '))
        return
      case 'UnaryExpression':
        return this.#tokens.uses(node.operator, false)
      case 'MemberExpression':
        if (nameOf(node.object) === 'classList' && CHANGES_ONLY.test(nameOf(node) ?? '')) this.#count(node.object, -1)
        if (OTHER_WINDOWS.test(nameOf(node.object) ?? '')) this.#tokens.uses(`other.${nameOf(node)}`, true)
        return this.#count(node, 1)
      case 'UpdateExpression':
        return this.#assign(node.argument)
      case 'AssignmentExpression':
        if (node.operator === '=') this.#count(node.left, -1)
        if (nameOf(node.left) === 'src' && REMOTE_SCRIPT.test(stringOf(node.right) ?? ''))
          this.#imports.push(node.right)
        return this.#assign(node.left, node.right)
      case 'AssignmentPattern':
        return this.#assign(node.left, node.right)
      case 'VariableDeclarator':
        return this.#assign(node.id, node.init)
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        // Unless its value is a literal, it may yet turn out to be part of a pattern, which reads.
        this.#count(node, node.value?.type === 'Literal' ? 0 : 1)
        return this.#assign(node, node.value)
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#values.endFunction(node)
      case 'FunctionDeclaration':
        this.#values.endFunction(node)
        return this.#declare(node.id)
      case 'ClassDeclaration':
        return this.#declare(node.id)
      case 'ExportSpecifier':
        return this.#declare(node.exported)
      case 'CallExpression':
        return this.#takeCall(node)
      case 'ImportDeclaration':
      case 'ImportExpression':
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        if (node.source) this.#imports.push(node.source)
    }
  }

  /** Takes a value as `take` would its literals. */
  takeJson(value: unknown): void {
    if (typeof value === 'string') this.#tokens.string(value)
    else if (Array.isArray(value)) for (const item of value) this.takeJson(item)
    else if (typeof value === 'object' && value !== null) {
      for (const [key, item] of Object.entries(value)) {
        this.#tokens.key(key)
        this.#tokens.string(key)
        this.takeJson(item)
      }
    }
  }

  finish(source: string): Tokens {
    const tokens = this.#tokens
    for (const node of this.#strings) for (const shape of this.#values.shapesOf(node)) tokens.string(shape)
    for (const url of this.#urls.flatMap((node) => this.#values.shapesOf(node))) tokens.path(url, true)
    for (const id of this.#ids.flatMap((node) => this.#values.shapesOf(node))) tokens.string(`#${id}`)
    for (const url of this.#imports.flatMap((node) => this.#values.shapesOf(node, 0))) tokens.imports.add(url)
    for (const name of this.#identifiers) tokens.uses(name, name === 'FormData' || name === 'getSelection')
    for (const [name, count] of this.#reads) {
      tokens.uses(name, count > 0)
      if (this.#identifiers.has('Proxy')) tokens.key(name)
    }
    for (const name of [...ALWAYS, ...(this.#reads.get('name') ? this.#declared : [])]) tokens.key(name)
    if (this.#restoredState?.isRestored()) tokens.abilities.add('restore-state')
    return tokens.finish(source)
  }

  #declare(id: AnyNode | null): void {
    this.#declared.add((id && nameOf(id)) ?? '')
  }

  #takeCall(call: CallExpression): void {
    const name = nameOf(call.callee) ?? ''
    if (this.#cutsClasses(call)) this.#tokens.abilities.add('cut-classes')
    if (/^(?:fetch|open)$/.test(name)) this.#urls.push(...call.arguments)
    else if (/^(?:getScript|importScripts)$/.test(name)) this.#imports.push(...call.arguments.slice(0, 1))
    else if (name === 'getElementById') this.#ids.push(...call.arguments)
    else if (/^replace(?:All)?$/.test(name)) this.#takeReplacement(call.arguments[1])
    else if (name === 'join' && stringOf(call.arguments[0]) === '') this.#takeJoined(call.callee)
  }

  /** Code adds strings for many reasons, but `['btn', size].join('')` is nearly always building a name. */
  #takeJoined(callee: AnyNode): void {
    if (callee.type !== 'MemberExpression' || callee.object.type !== 'ArrayExpression') return
    const [first, second] = callee.object.elements
    if (second && stringOf(second) === undefined) this.#tokens.prefix(stringOf(first) ?? '')
  }

  /** A part is read with the whole that it is in. */
  #absorb(part: AnyNode): void {
    this.#strings.delete(part)
    for (const choice of choicesOf(part) ?? []) this.#absorb(choice)
  }

  /** A word that is put in may become any word of a name. */
  #takeReplacement(replacement: AnyNode | undefined): void {
    for (const word of replacement ? shapesOf(replacement, () => []) : []) {
      if (/^[a-z][\w-]+$/i.test(word)) this.#tokens.words(`-${word} ${word}- -${word}-`)
    }
  }

  /** Whether it parts a class at its dashes, or puts an unknown value into one. Other cuts leave whole runs of words. */
  #cutsClasses({ callee, arguments: [first, second] }: CallExpression): boolean {
    if (callee.type !== 'MemberExpression' || !this.#isClasses(callee.object)) return false
    const method = nameOf(callee) ?? ''
    if (method === 'split') return first?.type === 'Literal' && /[-_]/.test(first.raw ?? '')
    return method.startsWith('replace') && second !== undefined && stringOf(second) === undefined
  }

  #isClasses(node: AnyNode): boolean {
    if (node.type === 'CallExpression') return node.arguments.length === 1 && stringOf(node.arguments[0]) === 'class'
    const name = nameOf(node)
    if (node.type === 'MemberExpression' && (name === 'className' || nameOf(node.object) === 'classList')) return true
    return node.start - (this.#classesAt.get(name ?? '') ?? -Infinity) < NEAR
  }

  #count(node: AnyNode, change: number): void {
    const name = node.type === 'Identifier' ? undefined : nameOf(node)
    if (name !== undefined) this.#reads.set(name, (this.#reads.get(name) ?? 0) + change)
  }

  #assign(target: AnyNode, value?: AnyNode | null): void {
    const name = nameOf(target)
    if (name === undefined) return
    if (target.type !== 'Identifier') this.#tokens.key(name)
    if (value && this.#isClasses(value)) this.#classesAt.set(name, value.end)
    const isString = (node: AnyNode): boolean => this.#strings.has(node) || choicesOf(node)?.some(isString) === true
    if (!value || value.end - value.start > LONGEST_VALUE || !isString(value)) return
    this.#values.add(name, value, target.type === 'Identifier')
  }
}
