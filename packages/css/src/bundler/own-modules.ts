import { isAbsolute } from 'node:path'
import { isInside, targetOf } from '#shared/site/folder'

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|md|json|html)$/i

/** Collects the files that an app's authors wrote from among the modules of its builds. */
export class OwnModules {
  readonly #files = new Set<string>()
  readonly #generated: string

  /** `generated` is the framework's folder for what it writes itself. */
  constructor(generated: string) {
    this.#generated = generated
  }

  get files(): string[] {
    return [...this.#files].filter((file) => targetOf(file)?.isFile()).sort()
  }

  /** For Vite and for Rollup. */
  get plugin() {
    const take = (ids: Iterable<string>): void => this.#take(ids)
    return {
      name: 'unladen:css:own-modules',
      buildEnd(this: { getModuleIds(): Iterable<string> }) {
        take(this.getModuleIds())
      },
    }
  }

  #take(ids: Iterable<string>): void {
    for (const id of ids) {
      const file = id.replace(/\?.*/s, '')
      const isSource = isAbsolute(file) && SOURCE.test(file)
      if (isSource && !file.includes('node_modules') && !isInside(this.#generated, file)) this.#files.add(file)
    }
  }
}
