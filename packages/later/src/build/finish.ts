// The end of a build, in Vite and in Rollup alike: the pages, later.json and the printed graph.
import { hostFilesIn, hostPolicies } from '#shared/csp/host-files'
import { type Location, pathFrom } from '../files/locate.ts'
import { decodePage } from '../html/encoding.ts'
import { findRouter } from '../plan/whole-page.ts'
import { type Host, readPage, rewritePage, withoutLoader } from '../rewrite/page.ts'
import { FALLBACK_NAME, writeBundlesFallback } from '../rewrite/parts.ts'
import { bundleTags, tagOptions } from '../server/bundle-tags.ts'
import { MANIFEST, type ManifestBundle, manifestText } from '../server/manifest.ts'
import { sriHashOf } from '#shared/support/hash'
import { memoize } from '#shared/support/memoize'
import type { Warn } from '../support/messages.ts'
import type { NamedBundle, Settings } from '../support/options.ts'
import { readCdnScripts } from './cdn-scripts.ts'
import { type Build, Output } from './output.ts'
import { bundleRow, type Row, taskRows } from './report.ts'
import { shipFiles } from './shipped.ts'
import type { BuildReport, Summary } from './summary.ts'
import { Tally } from './tally.ts'
import { checkPublicFolder, checkUnedited } from './unedited.ts'

export interface Finish extends Build {
  settings: Settings
  /** Where each configured bundle was found. One on another origin has no place. */
  locations: Map<NamedBundle, Location | undefined>
  /** Pages that are not in the bundle yet, by their path in the output. */
  pages?: Map<string, string | Uint8Array>
  isPage(file: string, content: string | Uint8Array): boolean
  nonce: string | undefined
  warn: Warn
  summary: Summary
}

function buildBundles({ settings, locations }: Finish, output: Output, page: string | undefined) {
  const all = [...locations].map(([bundle, location]) => {
    const built = location && output.at(location, page, bundle.where)
    return { bundle, built, source: built ?? { link: { url: bundle.src } } }
  })
  const options = tagOptions(all, settings)
  return all.map(({ bundle, built, source }) => {
    const entry: ManifestBundle = {
      file: built?.files.main ?? bundle.src,
      type: built?.kind ?? bundle.type,
      imports: built?.files.imports ?? [],
      css: built?.files.css ?? [],
      needs: bundle.needs,
      ...(bundle.when && { when: bundle.when }),
      integrity: built && sriHashOf(built.payload[0]!, settings.integrity ?? 'sha384'),
      tags: bundleTags(bundle, source, options),
    }
    return { bundle, source, entry }
  })
}

/** The path that a classic script has in the project. */
function servedPath(location: Location): string | undefined {
  if (location.type === 'file') return location.served
  return location.type === 'public' ? location.url : undefined
}

const byName = (bundles: ReturnType<typeof buildBundles>) =>
  Object.fromEntries(bundles.map(({ bundle, entry }) => [bundle.name, entry]))

export async function finishBuild(build: Finish): Promise<void> {
  const { bundle, emitter, settings, nonce, warn } = build
  const output = new Output(build, settings.integrity)
  const bundles = buildBundles(build, output, undefined)
  const rows: Row[] = bundles.map(({ bundle, source }) => bundleRow(bundle, source))

  const { root, publicDir, base } = build.project
  const headerPolicies = [publicDir, root].flatMap((folder) => (folder ? hostPolicies(hostFilesIn(folder, base)) : []))

  const assets = Object.values(bundle).filter((file) => file.type === 'asset')
  const written = [
    ...assets
      .filter(({ fileName, source }) => build.isPage(fileName, source))
      .map((asset) => ({ fileName: asset.fileName, source: asset.source, asset })),
    ...[...(build.pages ?? [])].map(([fileName, source]) => ({ fileName, source, asset: undefined })),
  ]
  const texts = written.map(({ source }) => decodePage(source).text)
  const cdn = await readCdnScripts(texts, settings, root)
  if (cdn.note) warn('CDN', cdn.note)

  const emitFallback = memoize((source: string) =>
    emitter.getFileName(emitter.emitFile({ type: 'asset', name: `${FALLBACK_NAME}.js`, source })),
  )
  const fileAdder = (page: string | undefined) => (code: string) => {
    const name = emitFallback(code)
    return {
      url: build.urlOf(name, page, 'asset'),
      integrity: settings.integrity && sriHashOf(code, settings.integrity),
    }
  }

  const hostFor = (file: string, isOthers: boolean): Host => ({
    file,
    settings,
    nonce,
    warn,
    headerPolicies,
    addFile: fileAdder(file),
    bundleTags: async () => byName(buildBundles(build, output, file)),
    integrityOf: (url) => settings.integrity && output.integrityOf(output.contentAt(url, file)),
    bundleOf: ({ src }) => {
      const loaded = isOthers && src ? output.fileAt(src, file) : undefined
      return bundles.find(({ entry }) => entry.file === loaded)?.bundle
    },
    async sourceOf(tag, note, where) {
      const location = note?.location
      if (!location)
        return tag.src === undefined ? { code: [tag.code] } : (output.behind(tag.src, file) ?? cdn.sourceOf(tag) ?? {})
      return output.at(location, file, where, tag.attributes) ?? cdn.sourceOf(tag) ?? {}
    },
  })

  // All are read before any is changed, since a router in one page bears on the others.
  const pages = []
  for (const { fileName, source, asset } of written) {
    const { text, encode } = decodePage(source)
    const isOthers = asset !== undefined && build.pages !== undefined
    pages.push({ fileName, asset, encode, read: await readPage(text, hostFor(fileName, isOthers)) })
  }
  const router = findRouter(pages.flatMap(({ read }) => read.scripts))
  const tally = new Tally(settings.bundles.map(({ name }) => name))
  const pagesBefore: BuildReport['pagesBefore'] = new Map()
  for (const { fileName, asset, encode, read } of pages) {
    const { html, tasks, notWorthDeferring, hasLoader } = await rewritePage(read, router)
    tally.addPage(
      fileName,
      read.scripts,
      { tasks, notWorthDeferring },
      ({ note }) => note?.location && servedPath(note.location),
    )
    if (hasLoader) pagesBefore.set(fileName, () => encode(withoutLoader(read)))
    rows.push(...taskRows(tasks, fileName))
    if (asset) asset.source = encode(html)
    else emitter.emitFile({ type: 'asset', fileName, source: encode(html) })
  }

  if (bundles.length > 0) {
    emitter.emitFile({
      type: 'asset',
      fileName: MANIFEST,
      source: manifestText(byName(bundles), build.importMap?.text, writeBundlesFallback(fileAdder(undefined))),
    })
  }
  const taken = new Set([MANIFEST, ...pages.map(({ fileName }) => fileName)])
  const unedited = new Map(assets.map(({ fileName, source }) => [fileName, source]))
  const shipped = shipFiles(build.shipments.files(), (name, source) => {
    unedited.set(name, source)
    return !taken.has(name) && output.place(name, source)
  })
  const files = [...unedited.keys()].filter((name) => !taken.has(name))
  checkUnedited({ files, read: (name) => Buffer.from(unedited.get(name)!) })
  if (publicDir) checkPublicFolder(publicDir, pathFrom(root, publicDir))
  build.summary.set({ rows, shipped, tally, pagesBefore })
}
