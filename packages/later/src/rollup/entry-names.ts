// To Rollup a chunk that a plugin adds is no entry of the user's, and would be named by `chunkFileNames`.
import type { OutputOptions, PreRenderedChunk } from 'rollup'

/** Without `entryFileNames` they keep their hash, which Rollup's default for entries lacks. */
export function withEntryNames(options: OutputOptions, entries: Set<string>): OutputOptions | null {
  const { entryFileNames, chunkFileNames = '[name]-[hash].js' } = options
  if (entryFileNames === undefined || entries.size === 0) return null
  const name = (chunk: PreRenderedChunk) => {
    const pattern = chunk.isEntry && entries.has(chunk.facadeModuleId!) ? entryFileNames : chunkFileNames
    return typeof pattern === 'function' ? pattern(chunk) : pattern
  }
  return { ...options, chunkFileNames: name }
}
