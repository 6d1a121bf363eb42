import { posix } from 'node:path'
import type { Source } from '../code/source.ts'
import type { Marks } from '../html/marks.ts'
import type { ScriptTag } from '../html/parse.ts'
import { splitUrl } from '../support/urls.ts'
import type { TagNote } from './first-pass.ts'

/**
 * - `ordered`: a blocking classic script.
 * - `deferred`: a `defer` script or a module; the browser runs these in order after parsing.
 * - `bundle`: a module with a name, which no other module waits for.
 * - `async`: runs on arrival, but not before the blocking scripts above it.
 * - `declared`: has `data-needs`.
 * - `untouched`: runs, and is not ours to move.
 */
export type Role = 'ordered' | 'deferred' | 'bundle' | 'async' | 'declared' | 'untouched'

/** A script that runs in a page, with all that we know of it. */
export interface PageScript {
  tag: ScriptTag
  /** Missing for a tag that the bundler or a plugin added. */
  note: TagNote | undefined
  marks: Marks
  source: Source
  role: Role
  /** File and line, for messages. */
  where: string
}

export const kindOf = ({ tag, source }: Pick<PageScript, 'tag' | 'source'>) =>
  source.kind ?? (tag.kind === 'module' ? 'module' : 'classic')

export const urlOfScript = ({ tag, source }: Pick<PageScript, 'tag' | 'source'>) => source.link?.url ?? tag.src

/** A file that the project lacks is not counted: it has a warning of its own. */
export const isUnreadable = ({ source, note }: PageScript): boolean =>
  !source.code && note?.location?.type !== 'missing'

/** What a person would call it. */
export function labelOf({ tag, marks, where }: PageScript): string {
  if (marks.name) return marks.name
  return tag.src && !tag.src.startsWith('data:')
    ? posix.basename(splitUrl(tag.src)[0]) || tag.src
    : `inline at ${where}`
}

export function roleOf(tag: ScriptTag, marks: Marks, source: Source): Role {
  const isModule = tag.kind === 'module'
  const isFile = urlOfScript({ tag, source }) !== undefined
  // An inline module fires no event when it has run, so the loader could not tell. An empty `src` never runs.
  if (marks.off || tag.inSvg || (isModule && !isFile) || tag.src === '') return 'untouched'
  // The loader cannot look into a shadow root, so a script there either stays blocking or is left alone.
  const isLate = isModule || (isFile && (tag.attributes.has('async') || tag.attributes.has('defer')))
  if (tag.inShadow && (isLate || marks.marked)) return 'untouched'
  if (marks.needs) return 'declared'
  if (isFile && tag.attributes.has('async')) return 'async'
  if (isModule) return marks.marked ? 'bundle' : 'deferred'
  if (marks.when) return 'async'
  return isFile && tag.attributes.has('defer') ? 'deferred' : 'ordered'
}

/** Whether the browser runs it, as it was written, in order once parsing has ended. */
export const runsAfterParsing = ({ tag }: PageScript): boolean =>
  !tag.inSvg &&
  !tag.attributes.has('async') &&
  (tag.kind === 'module' || Boolean(tag.src && tag.attributes.has('defer')))

/** Whether it is such a script, and its tag may be put further down. */
export const canMove = (script: PageScript): boolean =>
  script.role === 'deferred' ||
  (script.role === 'untouched' &&
    runsAfterParsing(script) &&
    !script.marks.off &&
    !script.tag.inShadow &&
    script.tag.src === undefined)
