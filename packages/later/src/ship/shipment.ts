// The files that one page, or one bundle, needs under their own paths.
import { join, posix } from 'node:path'
import { isFile, pathFrom, type Project } from '../files/locate.ts'
import { filesIn, packageOf, type Place, realFrom } from './places.ts'
import { isPrivate } from './private.ts'

export interface Shipped extends Place {
  /** The file or folder that it is listed under, and who needs that. */
  group: string
  wantedBy: string
}

/** Why a file is not shipped. */
export type Refusal = 'private' | 'outside' | 'root'

export interface ShipRequest {
  wantedBy: string
  /** The folder that nothing may lead out of, unless it is in a package. */
  limit: string
  /** Whether a script holds this name of a file or folder. */
  isNamed(name: string): boolean
}

export class Shipment {
  /** The scripts that keep their path, each by its place on disk. */
  readonly kept = new Map<string, string>()
  /** By their path in the site. */
  readonly files = new Map<string, Shipped>()
  /** Files that the page has the bundler build, and that the dev server must therefore compile. */
  readonly built = new Set<string>()
  readonly #project: Project

  constructor(project: Project) {
    this.#project = project
  }

  /** Ships a file without checking it. What the public folder has under that path is shipped anyway. */
  force(file: Place, wantedBy: string, group = file.served): void {
    const { publicDir } = this.#project
    if (this.files.has(file.served) || (publicDir && isFile(join(publicDir, file.served)))) return
    this.files.set(file.served, { ...file, group, wantedBy })
  }

  /** The real path of a file or folder from its limit, or nothing if a link leads out. */
  realPath({ path }: Place, { limit }: ShipRequest): string | undefined {
    const installed = pathFrom(limit, path).includes('node_modules') ? packageOf(path) : undefined
    const real = realFrom(installed ?? limit, path)
    return installed && real !== undefined ? posix.join('node_modules', real) : real
  }

  /** @param mayBeInRoot Whether it is asked for plainly enough to be taken from the project's root. */
  refusal(file: Place, request: ShipRequest, mayBeInRoot = false): Refusal | undefined {
    const real = this.realPath(file, request)
    if (real === undefined) return 'outside'
    if ([file.served, real].some((path) => isPrivate(file.path, path.split('/'), request.isNamed))) return 'private'
    const isInRoot = request.limit === this.#project.root && !real.includes('/')
    return isInRoot && !mayBeInRoot ? 'root' : undefined
  }

  /** Ships the files of a folder that are wanted and not private. */
  addFolder(folder: Place, request: ShipRequest, isWanted: (file: Place) => boolean): void {
    for (const file of filesIn(folder).filter((file) => !this.files.has(file.served) && isWanted(file))) {
      const staysIn = realFrom(folder.path, file.path) !== undefined
      if (staysIn && !this.refusal(file, request)) this.force(file, request.wantedBy, `${folder.served}/`)
    }
  }
}
