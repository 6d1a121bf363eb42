// A chunk's hashed name tells the user nothing, so a note about its code also names the package.
import { stylesheetAbilities } from '../names/stylesheet-access.ts'
import type { Summary } from '../report/data.ts'

interface Chunk {
  fileName: string
  modules?: Record<string, { code: string | null }>
}

const PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/
/** What keeps a stylesheet from being pruned. */
const OBSTACLE = /^(?:use-rules|style-window|edit-styles)/

/** The packages in a chunk whose code works with the page's stylesheets. */
export function packagesUsingSheets({ modules = {} }: Chunk): string[] {
  const names = Object.entries(modules).flatMap(([id, module]) => {
    const [, name] = PACKAGE.exec(id) ?? []
    const usesSheets = name && stylesheetAbilities(module.code ?? '').some((ability) => OBSTACLE.test(ability))
    return usesSheets ? name.replace('\\', '/') : []
  })
  return [...new Set(names)]
}

/** @param packages By the file name of their chunk. */
export function withPackageNames(summary: Summary, packages: Map<string, string[]>): Summary {
  const named = (text: string): string =>
    text.replaceAll(/\S+(?= (?:may )?(?:reads?|puts) )/g, (path) => {
      const [, names] = [...packages].find(([fileName]) => path.endsWith(fileName)) ?? []
      return names?.length ? `${names.join(' or ')} in ${path}` : path
    })
  const sheets = summary.sheets.map((sheet) => (sheet.note ? { ...sheet, note: named(sheet.note) } : sheet))
  return { ...summary, sheets, ...(summary.notes && { notes: summary.notes.map(named) }) }
}
