import { type AnyNode, type Options, Parser } from 'acorn'

interface Reader {
  take(node: AnyNode): void
}

/** The methods of Acorn's parser that its plugins override. */
interface Hooks {
  finishNode(node: AnyNode, type: string): AnyNode
  parseStatement(context: unknown, isTopLevel: boolean, exports: unknown): AnyNode
  parse(): unknown
}

const Base = Parser as unknown as new (options: Options, code: string) => Hooks

/** Hands over each node as it ends and then lets it go, as a whole tree takes a hundred times the size of its code. */
class StreamingParser extends Base {
  reader: Reader | undefined

  override finishNode(node: AnyNode, type: string): AnyNode {
    this.reader?.take(super.finishNode(node, type))
    if (node.type === 'BlockStatement') node.body = []
    return node
  }

  override parseStatement(context: unknown, isTopLevel: boolean, exports: unknown): AnyNode {
    const statement = super.parseStatement(context, isTopLevel, exports)
    return isTopLevel ? { type: 'EmptyStatement', start: statement.start, end: statement.end } : statement
  }
}

/** Parses code as a script, or else as a module, each time for a new reader. */
export function parseNodes<R extends Reader>(code: string, newReader: () => R): R {
  const errors: { pos?: number }[] = []
  for (const sourceType of ['script', 'module'] as const) {
    // An event handler attribute is the body of a function.
    const options: Options = {
      ecmaVersion: 'latest',
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      sourceType,
    }
    const reader = newReader()
    try {
      Object.assign(new StreamingParser(options, code), { reader }).parse()
      return reader
    } catch (error) {
      errors.push(error as { pos?: number })
    }
  }
  throw errors.sort((a, b) => (b.pos ?? 0) - (a.pos ?? 0))[0]
}
