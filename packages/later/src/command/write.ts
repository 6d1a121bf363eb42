// Writes the result, so that nothing lands outside the folder and no file is ever half written.
import { randomUUID } from 'node:crypto'
import { chmodSync, constants, copyFileSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import zlib from 'node:zlib'
import { causeOf, LaterError } from '../support/messages.ts'
import { type Folder, isInside, realPath } from './folder.ts'

type Compressor = (bytes: Uint8Array) => Uint8Array

const COMPRESSORS: Record<string, Compressor | undefined> = {
  '.gz': zlib.gzipSync,
  '.br': zlib.brotliCompressSync,
  // From Node 22.15 on.
  '.zst': (zlib as { zstdCompressSync?: Compressor }).zstdCompressSync,
}

/** The changed pages, and the compressed copies that a server would send in their place. */
export function withCompressedCopies(folder: Folder, pages: Map<string, Uint8Array>): Map<string, Uint8Array> {
  const contents = new Map(pages)
  for (const [file, bytes] of pages) {
    for (const [ending, compress] of Object.entries(COMPRESSORS)) {
      if (compress && folder.files.has(file + ending)) contents.set(file + ending, compress(bytes))
    }
  }
  return contents
}

/**
 * Writes each file beside its place and then moves them all in, so that a full disk changes nothing.
 * @param target The folder itself, or another that gets a copy of all its files.
 */
export function writeSite(folder: Folder, contents: Map<string, Uint8Array>, target: string): void {
  const drafts = new Map<string, string>()
  let path = target
  try {
    for (const file of target === folder.root ? contents.keys() : folder.files) {
      path = join(target, file)
      const source = join(folder.root, file)
      if (!isInside(target, realPath(dirname(path)))) throw new Error(`a link leads out of ${target}`)
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder')
      const draft = join(dirname(path), `.${randomUUID()}.tmp`)
      const content = contents.get(file)
      mkdirSync(dirname(path), { recursive: true })
      drafts.set(path, draft)
      if (content) writeFileSync(draft, content)
      else copyFileSync(source, draft, constants.COPYFILE_FICLONE)
      chmodSync(draft, statSync(source).mode)
    }
    for (const [place, draft] of drafts) renameSync(draft, (path = place))
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true })
    const remedy = 'Check the path, its permissions and the free space.'
    throw new LaterError(path, `It could not be written (${causeOf(error)}). ${remedy}`)
  }
}
