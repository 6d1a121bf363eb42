// The end of a build, in Vite and in Rollup alike: the pages, later.json and the printed graph.
import { namesIn, releasesItself } from '../code/source.ts'
import type { Location } from '../files/locate.ts'
import { decodePage } from '../html/encoding.ts'
import { type Host, rewritePage } from '../rewrite/page.ts'
import { bundleTags } from '../server/bundle-tags.ts'
import { MANIFEST, type ManifestBundle, manifestText } from '../server/manifest.ts'
import { digest } from '../support/digest.ts'
import type { Warn } from '../support/messages.ts'
import type { NamedBundle, Settings } from '../support/options.ts'
import { type Build, Output } from './output.ts'
import { bundleRow, formatGraph, type Row, taskRows } from './report.ts'

export interface Finish extends Build {
  settings: Settings
  /** Where each configured bundle was found. One on another origin has no place. */
  locations: Map<NamedBundle, Location | undefined>
  /** Pages that are not in the bundle yet, by their path in the output. */
  pages?: Map<string, string | Uint8Array>
  isPage(file: string, content: string | Uint8Array): boolean
  nonce: string | undefined
  warn: Warn
  info(text: string): void
}

function buildBundles({ settings, locations }: Finish, output: Output, page: string | undefined) {
  return [...locations].map(([bundle, location]) => {
    const built = location && output.at(location, page, bundle.where)
    const source = built ?? { link: { url: bundle.src } }
    const entry: ManifestBundle = {
      file: built?.files.main ?? bundle.src,
      type: built?.kind ?? bundle.type,
      imports: built?.files.imports ?? [],
      css: built?.files.css ?? [],
      needs: bundle.needs,
      ...(bundle.when && { when: bundle.when }),
      integrity: built && digest(settings.integrity ?? 'sha384', built.payload[0]!),
      tags: bundleTags(bundle, source, { releasesItself: releasesItself(source, bundle.name, settings.released) }),
    }
    return { bundle, source, entry }
  })
}

const byName = (bundles: ReturnType<typeof buildBundles>) =>
  Object.fromEntries(bundles.map(({ bundle, entry }) => [bundle.name, entry]))

export async function finishBuild(build: Finish): Promise<void> {
  const { bundle, emitter, settings, nonce, warn } = build
  const output = new Output(build, settings.integrity)
  const bundles = buildBundles(build, output, undefined)
  const rows: Row[] = bundles.map(({ bundle, source }) => bundleRow(bundle, source))

  const hostFor = (file: string, isOthers: boolean): Host => ({
    file,
    settings,
    nonce,
    warn,
    bundleTags: async () => byName(buildBundles(build, output, file)),
    integrityOf: (url) => settings.integrity && output.integrityOf(output.contentAt(url, file)),
    bundleOf: ({ src }) => {
      const loaded = isOthers && src ? output.fileAt(src, file) : undefined
      return bundles.find(({ entry }) => entry.file === loaded)?.bundle
    },
    async sourceOf(tag, claim, where) {
      const location = claim?.location
      if (!location) return tag.src === undefined ? { code: [tag.code] } : (output.behind(tag.src, file) ?? {})
      const source = output.at(location, file, where, tag.attributes) ?? {}
      const sibling = location.type === 'file' && namesIn(source, 'imports').find((url) => url.startsWith('.'))
      if (sibling) {
        const cause = `This classic script imports \`${sibling}\`, which is not shipped with it.`
        warn(where, `${cause} Make it a module, or move both to the public folder.`)
      }
      return source
    },
  })
  const rewrite = async (file: string, content: string | Uint8Array, isOthers: boolean) => {
    const { text, encode } = decodePage(content)
    const { html, tasks } = await rewritePage(text, hostFor(file, isOthers))
    rows.push(...taskRows(tasks))
    return encode(html)
  }

  for (const asset of Object.values(bundle)) {
    if (asset.type !== 'asset' || !build.isPage(asset.fileName, asset.source)) continue
    asset.source = await rewrite(asset.fileName, asset.source, build.pages !== undefined)
  }
  for (const [fileName, content] of build.pages ?? []) {
    emitter.emitFile({ type: 'asset', fileName, source: await rewrite(fileName, content, false) })
  }
  if (bundles.length > 0) emitter.emitFile({ type: 'asset', fileName: MANIFEST, source: manifestText(byName(bundles)) })
  if (rows.length > 0) build.info(formatGraph(rows))
}
