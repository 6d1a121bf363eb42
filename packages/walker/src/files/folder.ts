import { realpathSync, statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Validator } from '../dispatch/validator.ts'
import { definitionOf } from '../site/definition.ts'
import type { Site } from '../site/types.ts'
import type { View } from '../site/views.ts'
import { WalkerError } from '../support/errors.ts'
import { checkOptions, show } from '../support/options.ts'
import { viewRules } from '../site/rules.ts'
import { Folder, type FolderFile, kindOf } from './entries.ts'
import { folderRules } from './rules.ts'

/** Raised on `process` with the path of each `folder()`, for dev and `build --watch` to watch it. */
export const folderEvent = 'unladen:walker:folder'

/** A folder on disk as an object of the tree. A relative path starts from the working directory. */
export function folder(dir: string | URL): Folder {
  if (dir === '' || (typeof dir !== 'string' && !(dir instanceof URL))) {
    throw new WalkerError(`folder(): the argument is ${show(dir)}. Pass the path of a folder, or its file: URL.`)
  }
  const given = resolve(String(dir).startsWith('file:') ? fileURLToPath(dir) : String(dir))
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory()) {
    throw new WalkerError(`folder(): ${given} is not a folder. Make it, or give a path from ${process.cwd()}.`)
  }
  const path = realpathSync.native(given)
  ;(process as NodeJS.EventEmitter).emit(folderEvent, path)
  return new Folder(basename(given), path)
}

const guard = <T>(label: string, kind: string, weight: number) =>
  new Validator<T>([{ label, identity: label, weight, test: (value) => kindOf(value) === kind }])

/** Passes a `folder()` and the folders within it. */
export const isFolder = guard<Folder>('isFolder', 'folder', 1)
/** Passes the files within a `folder()`. For one kind: `isFile.has('extension', '.md')`. */
export const isFile = guard<FolderFile>('isFile', 'file', 1)

// Less specific than any guard of the user's, and more so than none.
const anyFolder = guard<Folder>('any folder', 'folder', 0.5)
const anyFile = guard<FolderFile>('any file', 'file', 0.5)

/** True of the view that `serveFolders()` adds. */
export const sendsFiles = (view: View) => String(view.context) === String(anyFile)

export interface ServeFoldersOptions {
  /**
   * The permission of the view that sends files. `false` makes them public.
   * @default the site's; with none, 'read' wherever an access list speaks of it
   */
  permission?: string | false
}

/** Lets a site walk into every `folder()`, list it for the build, and send its files. */
export function serveFolders<State>(site: Site<State>, options: ServeFoldersOptions = {}): Site<State> {
  const definition = definitionOf(site, 'serveFolders(): the argument')
  checkOptions('serveFolders()', options, { permission: viewRules.permission })
  if (definition.folders) throw new WalkerError('serveFolders(): it was called before. One call serves every folder.')
  definition.folders = folderRules

  const place = ({ parent, name }: Folder | FolderFile) => parent && { parent, name }
  return site
    .child(anyFolder, (parent, name) => parent.child(name))
    .children(anyFolder, async (parent) => (await parent.list()).map(({ name }) => name))
    .locate(anyFolder, place)
    .locate(anyFile, place)
    .view({ context: anyFile, ...options }, ({ context, request }) => context.respond(request))
}
