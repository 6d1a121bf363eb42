// What a build needs of the plugin before it has any output, in Vite and in Rollup alike.
import { isAbsolute } from 'node:path'
import { isFile } from '../files/locate.ts'
import type { Bundler } from '../read/finder.ts'

/** A bundler refuses to build nothing, yet a site may have only classic scripts. */
export const EMPTY_ENTRY = '\0unladen-later-empty'
/** It does something, or the bundler would warn of an empty chunk. */
export const EMPTY_CODE = 'globalThis.later()'

/** What we use of a plugin context. */
export interface BuildContext {
  resolve(id: string, importer?: string): Promise<{ id: string; external: unknown } | null>
  emitFile(chunk: { type: 'chunk'; id: string; name?: string; preserveSignature: 'exports-only' }): string
  addWatchFile(path: string): void
}

export const bundlerOf = (context: BuildContext): Pick<Bundler, 'resolve' | 'addModule' | 'watch'> => ({
  async resolve(specifier, importer) {
    const resolved = await context.resolve(specifier, importer)
    if (resolved && !resolved.external) return resolved.id
    return isAbsolute(specifier) && isFile(specifier) ? specifier : undefined
  },
  addModule: (id, name) =>
    context.emitFile({
      type: 'chunk',
      id,
      // A name is any string; a file name is not.
      ...(name && { name: name.replace(/[^\w-]+/g, '_') }),
      preserveSignature: 'exports-only',
    }),
  watch: (path) => context.addWatchFile(path),
})

export function dropEmptyEntry(bundle: Record<string, { type: string; facadeModuleId?: string | null }>): void {
  for (const [file, chunk] of Object.entries(bundle)) {
    if (chunk.facadeModuleId !== EMPTY_ENTRY) continue
    delete bundle[file]
    delete bundle[`${file}.map`]
  }
}
