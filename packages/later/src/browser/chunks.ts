// Heads each bundle of an `iife` build that has several. Every bundle carries the chunks that it needs; they meet in
// one registry, so that a chunk which two of them carry is evaluated once.

interface Module {
  exports: unknown
}
type Chunk = (require: (specifier: string) => unknown, module: Module, exports: unknown) => void

export interface Layout {
  entry: string
  /** By chunk and specifier: the file of another chunk, or the path to an external's global. */
  imports: Record<string, Record<string, string | string[]>>
  /** The path to the global that takes the entry's exports. */
  name?: string[] | undefined
}

type Scope = Record<string, unknown>

export default function run(chunks: Record<string, Chunk>, { entry, imports, name }: Layout): void {
  const scope = self as unknown as Scope
  const modules = (scope.__unladenChunks ??= new Map()) as Map<string, Module>

  const load = (file: string): unknown => {
    if (!modules.has(file)) {
      const module = { exports: {} }
      modules.set(file, module)
      const require = (specifier: string) => {
        const target = imports[file]![specifier]!
        return typeof target === 'string' ? load(target) : target.reduce((owner, key) => owner?.[key] as Scope, scope)
      }
      try {
        chunks[file]!(require, module, module.exports)
      } catch (error) {
        // The next bundle must not take half of a chunk for the whole.
        modules.delete(file)
        throw error
      }
    }
    return modules.get(file)!.exports
  }

  const exports = load(entry)
  if (!name) return
  const key = name.pop()!
  const owner = name.reduce((owner, part) => (owner[part] ??= {}) as Scope, scope)
  owner[key] = owner[key] && typeof exports === 'object' ? Object.assign(owner[key], exports) : exports
}
