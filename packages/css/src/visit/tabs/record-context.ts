import type { BrowserContext, Page } from 'playwright-core'
import type { RecordedDocument } from '../../dom/record.ts'
import { type PageGlobals, SNAPSHOT } from '../../dom/protocol.ts'

/**
 * Collects the record of every document in a context that somebody else drives, each before it is left or closed.
 * The recorder must be among the context's init scripts. The function that is returned gives all of it, as JSON.
 */
export async function recordContext(context: BrowserContext): Promise<() => Promise<string[]>> {
  const snapshots = new Set<string>()
  const take = async (page: Page): Promise<void> => {
    for (const frame of page.frames().filter((one) => one.url() !== '')) {
      // A frame that is navigating hands its record over by itself.
      const json = await frame.evaluate<string>(SNAPSHOT).catch(() => undefined)
      if (json) snapshots.add(json)
    }
  }
  const takeAll = (): Promise<unknown> => Promise.all(context.pages().map(take))
  const watch = (page: Page): void => beforeClose(page, () => take(page))

  await context.exposeFunction(
    '__unladenLeaving' satisfies keyof PageGlobals,
    (json: string) => void snapshots.add(json),
  )
  context.on('page', watch).pages().forEach(watch)
  beforeClose(context, takeAll)
  return async () => {
    await takeAll()
    return [...snapshots]
  }
}

/** Playwright has no event that comes early enough. */
function beforeClose(closable: Page | BrowserContext, run: () => Promise<unknown>): void {
  const close = closable.close.bind(closable)
  closable.close = async (options?: object) => {
    await run()
    return close(options)
  }
}

/** Leaves out the browser's own error page, which a full Chromium shows in a frame that is blocked or fails to load. */
export function parseSnapshots(snapshots: string[]): RecordedDocument[] {
  const documents: RecordedDocument[] = snapshots.map((json) => JSON.parse(json))
  return documents.filter(({ baseUrl }) => !baseUrl.startsWith('chrome-error:'))
}
