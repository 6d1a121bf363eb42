import type { Source } from '../code/source.ts'
import { type Marks, readMarks } from '../html/marks.ts'
import type { Page, ScriptTag } from '../html/parse.ts'
import { isLoader, OWN } from '../loader/text.ts'
import { LaterError } from '../support/messages.ts'
import type { NamedBundle } from '../support/options.ts'
import { type TagNote, readNote } from './first-pass.ts'
import { type PageScript, roleOf } from './page-script.ts'

export interface Reader {
  /** The page's path, for messages. */
  file: string
  /** Returns nothing for a tag that is no part of the page's own work, such as the dev server's client. */
  sourceOf(tag: ScriptTag, note: TagNote | undefined, where: string): Promise<Source | undefined>
  /** The bundle that a tag loads, in HTML that another plugin wrote for the build's entries. */
  bundleOf?(tag: ScriptTag): NamedBundle | undefined
}

const marksOf = ({ name, needs, when }: NamedBundle): Marks => ({ off: false, marked: true, name, needs, when })

/** On a tag that the browser does not run, such as one that waits for consent, our attributes mean nothing. */
const UNMARKED: Marks = { off: true, marked: false, name: undefined, needs: undefined, when: undefined }

/** Every script tag that has a source, in the order written, before the bundler moved any. */
export async function readScripts(page: Page, reader: Reader): Promise<PageScript[]> {
  const notes = page.scripts.map(readNote)
  const entryRank = notes.find(Boolean)?.entryRank ?? -1
  const ranked: [number, PageScript][] = []
  let rank = -1

  for (const [index, tag] of page.scripts.entries()) {
    const note = notes[index]
    if (!note && (tag.kind === 'other' || isLoader(tag.code))) continue
    if (tag.attributes.has(OWN)) continue
    const where = `${reader.file}:${note?.line ?? tag.line}`
    const source = await reader.sourceOf(tag, note, where)
    if (!source) continue
    const written = tag.kind === 'other' && !tag.attributes.has('nomodule') ? UNMARKED : readMarks(tag, where)
    const bundle = written.marked || written.off ? undefined : reader.bundleOf?.(tag)
    const marks = bundle ? marksOf(bundle) : written
    const role = roleOf(tag, marks, source)
    if (marks.marked && (role === 'untouched' || tag.inTemplate)) {
      const cause =
        'The loader cannot run an inline module that is not bundled, an empty `src`, or a script in <svg> or <template>.'
      throw new LaterError(where, `${cause} Move the code to a file, and its tag into the page.`)
    }
    rank = note?.rank ?? rank
    const isMergedEntry = !note && tag.kind === 'module' && entryRank >= 0 && source.merged
    ranked.push([isMergedEntry ? entryRank : rank, { tag, note, marks, source, role, where }])
  }
  return ranked.sort(([a], [b]) => a - b).map(([, script]) => script)
}
