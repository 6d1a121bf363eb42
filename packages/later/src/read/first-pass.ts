// The first pass over a page, as its author wrote it. Vite drops the attributes of module scripts and cannot emit
// classic ones, so we take those tags out of its hands, and note on each what the last pass will need to know.
import MagicString from 'magic-string'
import type { Location } from '../files/locate.ts'
import { readMarks } from '../html/marks.ts'
import { type Page, parsePage, type ScriptTag } from '../html/parse.ts'
import { editTag } from '../html/write.ts'
import { OWN } from '../loader/text.ts'
import type { Warn } from '../support/messages.ts'

export interface TagNote {
  line: number
  /** Its place among the page's scripts. */
  rank: number
  /** The place of the last module left to Vite, which merges them all into one tag in the head. */
  entryRank: number
  location?: Location | undefined
  /** Whether code looks for this tag by its `src` as written. */
  isQuoted?: boolean
}

export interface Located {
  tag: ScriptTag
  where: string
  location: Location | undefined
}

export interface FirstPassHost {
  /** The page's path, for messages. */
  file: string
  /** The file's text, if another plugin may have changed it since. */
  original?: string | undefined
  warn: Warn
  /** Finds a script and has it built. Returns nothing to leave it to the bundler. */
  locate(
    tag: ScriptTag,
    context: { marked: boolean; where: string; baseHref: string | undefined },
  ): Promise<Location | undefined>
  /** Is shown all the page's scripts once they are found. */
  analyze(scripts: Located[], page: Page, baseHref: string | undefined): { isQuoted(tag: ScriptTag): boolean }
  /** The attribute that tells the bundler to leave a tag alone. */
  ignore?: string
}

// The note travels in the page itself, so that nothing is kept between hooks, requests or rebuilds.
export const NOTE = 'data-later-note'

export function readNote({ attributes }: ScriptTag): TagNote | undefined {
  const encoded = attributes.get(NOTE)
  return encoded === undefined ? undefined : JSON.parse(Buffer.from(encoded, 'hex').toString())
}

/** The lines on which the author wrote these scripts: Vite and plugins add lines before we see the page. */
function authoredLines(html: string, scripts: ScriptTag[], original: string | undefined): number[] {
  const written = original === undefined || original === html ? [] : parsePage(original).scripts
  return scripts.map((tag) => {
    const index = written.findIndex(
      ({ start, open }) => original!.slice(start, open) === html.slice(tag.start, tag.open),
    )
    return index < 0 ? tag.line : written.splice(index, 1)[0]!.line
  })
}

export async function noteScripts(html: string, host: FirstPassHost): Promise<string> {
  const page = parsePage(html)
  const { scripts, base } = page
  const lines = authoredLines(html, scripts, host.original)
  const { ignore } = host
  const located: Located[] = []
  const noted = []
  let entryRank = -1

  for (const [rank, tag] of scripts.entries()) {
    if (tag.attributes.has('data-later-plan') || tag.attributes.has(OWN)) continue
    const line = lines[rank]!
    const where = `${host.file}:${line}`
    // A <base> holds from where it stands.
    const baseHref = base && base.start < tag.start ? base.attributes.get('href') : undefined
    const isData = tag.kind === 'other' && !tag.attributes.has('nomodule')
    const marked = !isData && readMarks(tag, where).marked
    if (tag.kind === 'classic' && tag.src && tag.attributes.has('async') && tag.attributes.has('defer')) {
      host.warn(where, 'This script has both `async` and `defer`, and `async` wins. Remove `async` if order matters.')
    }
    const ignored = ignore !== undefined && tag.attributes.has(ignore)
    const location = ignored ? undefined : await host.locate(tag, { marked, where, baseHref })
    if (tag.kind === 'module' && !ignored && !location) entryRank = rank
    located.push({ tag, where, location })
    if (location || !isData) noted.push({ tag, line, rank, location })
  }
  const { isQuoted } = host.analyze(located, page, base?.attributes.get('href'))

  const edited = new MagicString(html)
  for (const { tag, ...known } of noted) {
    const note: TagNote = { ...known, entryRank }
    if (known.location?.type === 'file' && isQuoted(tag)) note.isQuoted = true
    const encoded = Buffer.from(JSON.stringify(note)).toString('hex')
    editTag(edited, tag, { ...(ignore && note.location && { [ignore]: true }), [NOTE]: encoded })
  }
  return edited.toString()
}
