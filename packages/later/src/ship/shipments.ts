// All that a site ships under its own paths. Each page has its own part, which is made anew when the page changes.
import { resolve } from 'node:path'
import { isFile, pathFrom, type Project } from '../files/locate.ts'
import { LaterError } from '../support/messages.ts'
import { filesIn, isFolder, packageOf, realFrom } from './places.ts'
import { isPrivate } from './private.ts'
import { Shipment, type Shipped } from './shipment.ts'

const OPTION = 'the `files` option'

function listedFiles(entries: string[], project: Project): Shipment {
  const shipment = new Shipment(project)
  for (const entry of entries) {
    const path = resolve(project.root, entry.replace(/^\//, ''))
    const served = pathFrom(project.root, path)
    const refuse = (text: string) => new LaterError('files', `\`${entry}\` ${text}`)
    if (served === '') throw refuse("is the project's root. Name the files and folders in it that pages fetch.")
    if (served.startsWith('../')) throw refuse('is outside the root, so it has no URL. Move it into the project.')
    if (isFile(path)) shipment.force({ path, served }, OPTION)
    else if (isFolder(path)) {
      // A file that is named is meant. One that merely lies in a folder may have been forgotten.
      for (const file of filesIn({ path, served })) {
        const real = realFrom(packageOf(path) ?? path, file.path)
        const isPublic = (from: string) => !isPrivate(file.path, from.split('/'), () => true)
        if (real !== undefined && [real, pathFrom(path, file.path)].every(isPublic))
          shipment.force(file, OPTION, `${served}/`)
      }
    } else
      throw refuse(
        `does not exist. ${entry.includes('*') ? 'Name files and folders, not patterns.' : 'Correct the path.'}`,
      )
  }
  return shipment
}

export class Shipments {
  readonly #byOwner = new Map<string, Shipment>()

  /** Reads the `files` option. */
  list(entries: string[], project: Project): Shipment {
    return this.set(OPTION, listedFiles(entries, project))
  }

  set(owner: string, shipment: Shipment): Shipment {
    this.#byOwner.set(owner, shipment)
    return shipment
  }

  readonly isListed = (path: string): boolean => this.#listed(path) !== undefined

  #listed(path: string): string | undefined {
    return [...(this.#byOwner.get(OPTION)?.files.values() ?? [])].find((file) => file.path === path)?.served
  }

  /** The path in the site that a script keeps, if it keeps one. */
  keptPath(path: string): string | undefined {
    return [...this.#byOwner.values()].map(({ kept }) => kept.get(path)).find(Boolean) ?? this.#listed(path)
  }

  isBuilt(path: string): boolean {
    return [...this.#byOwner.values()].some(({ built }) => built.has(path))
  }

  /** The file that has this path in the site. */
  fileAt(served: string): string | undefined {
    return [...this.#byOwner.values()].map(({ files }) => files.get(served)).find(Boolean)?.path
  }

  /** Each file once, in an order that does not depend on which page was read first. */
  files(): Shipped[] {
    const owners = [...this.#byOwner.keys()].sort().reverse()
    return [...new Map(owners.flatMap((owner) => [...this.#byOwner.get(owner)!.files])).values()]
  }
}
