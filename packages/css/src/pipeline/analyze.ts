import { FileFinder } from '../evidence/dependencies/file-finder.ts'
import { gatherEvidence } from '../evidence/gather.ts'
import type { GatherTools } from '../evidence/pages/tools.ts'
import { ParseCache } from '../evidence/parsing/parse-cache.ts'
import { SiteMap } from '../evidence/parsing/site-map.ts'
import type { Tokens } from '../names/tokens.ts'
import type { Page } from '../site/pages.ts'
import { isScriptPath } from '../site/site.ts'
import type { Cache } from '../support/cache.ts'
import { timed } from '../support/debug.ts'
import { UnladenError } from '../support/error.ts'
import type { InputFile } from './inputs.ts'

type Tools = Omit<GatherTools, 'parseCache' | 'map' | 'globalContent' | 'finder'>

/** Parses the pages and their code, and gathers the evidence. What was parsed is large, and does not outlive this step. */
export async function analyzeSite(
  pages: Page[],
  content: InputFile[],
  cache: Cache | undefined,
  tools: Tools,
): Promise<void> {
  const { resources, session, progress } = tools
  const parseCache = new ParseCache(resources, cache)
  try {
    const analyses = await timed('Reading pages', () =>
      parseCache.analyzeAll(pages, progress, () => session.prepare(pages.length)),
    )
    const map = new SiteMap(analyses, resources)
    parseCache.readAhead(map.analyses.values())
    const globalContent = await Promise.all(content.map((file) => readContent(file, parseCache)))
    await gatherEvidence(pages, { ...tools, parseCache, map, globalContent, finder: new FileFinder(resources) })
  } finally {
    await parseCache.close()
  }
}

/** Reads a `content` file. A template or a server can produce any markup, so assume that it can change the DOM. */
async function readContent({ name, bytes, isLibrary }: InputFile, parseCache: ParseCache): Promise<Tokens> {
  const { tokens, fault, isTooLarge } = await parseCache.file({ bytes }, name, isScriptPath(name) ? 'script' : 'data')
  if (isTooLarge) throw new UnladenError(`${name}: ${fault}. Split it, or leave it out of \`content\`.`)
  return { ...tokens, isLibrary, abilities: [...tokens.abilities, 'create', 'move', 'remove'] }
}
