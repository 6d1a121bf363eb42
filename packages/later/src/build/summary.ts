// What a build prints. It waits until the plugins after ours have made the sizes final.
import { withFinalSizes } from './final-sizes.ts'
import { formatGraph, type Row } from './report.ts'

export class Summary {
  #rows: Row[] = []
  #shipped: string | undefined
  #folder: string | undefined

  set(rows: Row[], shipped: string | undefined): void {
    this.#rows = rows
    this.#shipped = shipped
    this.#folder = undefined
  }

  writtenTo(folder: string | undefined): void {
    this.#folder = folder
  }

  /** Prints once, however often it is called. */
  print(info: (text: string) => void): void {
    const rows = this.#folder ? withFinalSizes(this.#rows, this.#folder) : this.#rows
    if (rows.length > 0) info(formatGraph(rows))
    if (this.#shipped) info(this.#shipped)
    this.set([], undefined)
  }
}
