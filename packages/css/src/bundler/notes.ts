import type { Plugin } from 'vite'
import type { Settings } from '../support/options.ts'
import { type Bundle, hashesIn, type Naming } from './bundle.ts'
import { packagesUsingSheets } from './packages.ts'
import { SourceWatcher, STYLE_MODULE } from './sources.ts'

/** What a project's builds tell, for the moment when its pages exist. */
export class BuildNotes {
  readonly sources: SourceWatcher
  /** Every file that a bundler wrote, by its path in the output. */
  readonly emitted = new Set<string>()
  readonly hashes = new Map<string, string>()
  /** For each chunk, the packages in it that work with the page's stylesheets. */
  readonly packages = new Map<string, string[]>()
  /** A framework may build several servers. */
  serversWritten = 0
  /** Whether a framework has been recognised, whose build should end in pruning. */
  isExpected = false
  isPruned = false

  constructor(settings: Settings, root: string) {
    this.sources = new SourceWatcher(settings)
    this.sources.root = root
  }

  take(bundle: Bundle, naming: Naming): void {
    for (const { fileName } of Object.values(bundle)) this.emitted.add(fileName)
    for (const file of Object.values(bundle)) this.packages.set(file.fileName, packagesUsingSheets(file))
    for (const [path, hash] of hashesIn(bundle, naming)) this.hashes.set(path, hash)
  }
}

// Some frameworks evaluate the config anew for each of their builds, and this module with it if it is bundled in.
const holder = globalThis as { [key: symbol]: Map<string, BuildNotes> | undefined }
const byRoot = (holder[Symbol.for('unladen:css:notes')] ??= new Map())

/** The notes that all builds of a project share, until `forgetNotes`. */
export function sharedNotes(settings: Settings, root: string): BuildNotes {
  return byRoot.get(root) ?? byRoot.set(root, new BuildNotes(settings, root)).get(root)
}

export const forgetNotes = (root: string): void => void byRoot.delete(root)

/** One instance serves all environments, since a server-rendered site is pruned when the last has been built. */
export const IN_EVERY_BUILD = { apply: 'build', sharedDuringBuild: true } as const

const NOT_A_SHEET = /[?&](?:raw|url|worker)\b/
const filter = { id: { include: STYLE_MODULE, exclude: NOT_A_SHEET } }
// Before Vite 6.3 the filter is ignored.
const isSheet = (id: string): boolean => STYLE_MODULE.test(id) && !NOT_A_SHEET.test(id)

/** Vite plugins that change nothing, and only take notes. */
export function notingPlugins(notes: () => BuildNotes): Plugin[] {
  return [
    {
      ...IN_EVERY_BUILD,
      name: 'unladen:css:written',
      enforce: 'pre',
      transform: {
        filter,
        async handler(code, id) {
          if (isSheet(id)) await notes().sources.takeWritten(code, id, this)
        },
      },
    },
    {
      ...IN_EVERY_BUILD,
      name: 'unladen:css:compiled',
      transform: { filter, handler: (code, id) => void (isSheet(id) && notes().sources.takeCompiled(code, id)) },
    },
    {
      ...IN_EVERY_BUILD,
      name: 'unladen:css:names',
      enforce: 'post',
      generateBundle: { order: 'post', handler: ({ assetFileNames }, bundle) => notes().take(bundle, assetFileNames) },
    },
  ]
}
