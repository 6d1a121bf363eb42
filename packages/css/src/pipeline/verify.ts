import { failureOf } from '../visit/load-page.ts'
import { type Session, TABS } from '../visit/session.ts'
import { type Swap, verifyPage } from '../visit/verify-page.ts'
import { UnladenError } from '../support/error.ts'
import type { Page } from '../site/pages.ts'
import type { Resources } from '../site/resources.ts'
import type { Changes, Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import { forEachParallel } from '../support/parallel.ts'
import type { Progress } from '../support/progress.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Edits } from '../edits/edits.ts'

export interface VerifyTools {
  pages: Page[]
  site: Site
  edits: Edits
  /** As they will be written. */
  changes: Changes
  session: Session
  resources: Resources
  settings: Settings
  progress: Progress
}

const lines = (text: string): string => text.replaceAll(/\r\n?/g, '\n')

/** Throws if any element of any page is styled differently by the edited sheets. */
export async function verify({ pages, edits, session, resources, settings, progress }: VerifyTools): Promise<void> {
  const { addresses } = resources
  const changed = [...edits.sheets.keys()]
  const files = new Map(
    changed.filter(({ span }) => !span).map((sheet) => [sheet.path, sheet.file.encode(edits.sheets.get(sheet) ?? '')]),
  )
  // A live page has sheets of its own, which are not ours to swap.
  const checks = pages.flatMap((page, index) => {
    const sheets = changed.filter((sheet) => sheet.pages.has(index))
    return page.isLive || sheets.length === 0 ? [] : settings.viewports.map((screen) => ({ page, screen, sheets }))
  })

  await forEachParallel(progress.track('Verifying', checks), TABS, async ({ page, screen, sheets }) => {
    const textFor: Swap['textFor'] = (url, text) => {
      const path = URL.canParse(url) ? addresses.fileOf(url) : undefined
      const isIt = (sheet: Sheet): boolean => (sheet.span ? lines(sheet.text) === lines(text) : sheet.path === path)
      const sheet = sheets.find(isIt)
      return sheet && edits.sheets.get(sheet)
    }
    const where = `${page.name} at ${screen.width} px`
    await session.withTab(page.name, { purpose: 'verify' }, async (tab) => {
      let difference: Awaited<ReturnType<typeof verifyPage>>
      const failure = await failureOf(tab, async () => {
        // Reading every style of a large page takes longer than loading it.
        difference = await tab.within(settings.timeout * 5, () => verifyPage(tab, page.url, screen, { files, textFor }))
      })
      if (failure)
        throw new UnladenError(
          `${where}: could not be verified (${failure}). Nothing was pruned. Raise \`timeout\`, or run again.`,
        )
      if (!difference) return
      const { element, property, before, after } = difference
      const remedy = 'Nothing was pruned. Protect the rule with `keep`, or narrow `remove`.'
      throw new UnladenError(
        `${where}: \`${property}\` of ${element} would change from \`${before}\` to \`${after}\`. ${remedy}`,
      )
    })
    progress.tick()
  })
}
