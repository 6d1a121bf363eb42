/** Numbers everything that evidence is filed under: pages, then scenarios and pages from usage files. */
export class PageIndex {
  readonly names: string[] = []
  readonly #indexes = new Map<string, number>()

  indexOf(name: string): number {
    if (!this.#indexes.has(name)) {
      this.#indexes.set(name, this.names.length)
      this.names.push(name)
    }
    return this.#indexes.get(name) as number
  }
}
