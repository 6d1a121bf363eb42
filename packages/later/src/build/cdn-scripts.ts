import { readReferences } from '#shared/cdn/files'
import { referencesInPage } from '#shared/cdn/references'
import { cdnUrlOf } from '#shared/cdn/urls'
import { readText } from '#shared/site/encoding'
import { cacheFolderFor } from '#shared/support/cache-folder'
import type { Source } from '../code/source.ts'
import type { ScriptTag } from '../html/parse.ts'
import type { Settings } from '../support/options.ts'

/** Fetches the scripts that these pages load from public CDNs. `sourceOf` gives nothing for any other tag. */
export async function readCdnScripts(pages: string[], { offline }: Settings, root: string) {
  const references = pages.flatMap(referencesInPage).filter(({ kind }) => kind === 'script')
  const { files, note } = await readReferences(references, { offline, cacheFolder: cacheFolderFor(root) })
  function sourceOf({ src = '', kind }: ScriptTag): Source | undefined {
    const file = files.get(cdnUrlOf(src) ?? '')
    // What a module imports is not fetched.
    return file && { code: [readText(file.bytes, undefined)], partial: kind === 'module' }
  }
  return { sourceOf, note }
}
