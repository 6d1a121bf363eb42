import type { CDPSession } from 'playwright-core'
import { inPageScript } from '../support/in-page-script.ts'
import type { PageGlobals, StyleDifference } from '../dom/protocol.ts'
import type { Screen, Tab } from './tab.ts'

// Functions that are passed to `evaluate` run in the page, where this is a global.
declare const __unladenStyles: PageGlobals['__unladenStyles']

export interface Swap {
  /** The pruned files by path, for sheets that are imported anew. */
  files: Map<string, Buffer>
  /** The pruned text for a sheet of the page, if it has changed. */
  textFor(url: string, text: string): string | undefined
}

/**
 * Loads the page with its original sheets, stops it, and swaps the pruned ones in. One and the same DOM is
 * compared, so a page that differs from load to load gives no false alarm.
 */
export async function verifyPage(
  tab: Tab,
  url: string,
  screen: Screen,
  swap: Swap,
): Promise<StyleDifference | undefined> {
  await tab.load(url, screen)
  await tab.inFrames(async (frame) => {
    await tab.drive(frame, 'freeze')
    await frame.evaluate(inPageScript('styles'))
    await frame.evaluate(() => __unladenStyles.remember())
  })

  tab.traffic.overrides = swap.files
  await tab.protocol.send('Network.setCacheDisabled', { cacheDisabled: true })
  for (const { styleSheetId, sourceURL } of await listSheets(tab.protocol)) {
    // Replacing a sheet drops those that it imported, which then come from the overrides.
    const original = await tab.protocol.send('CSS.getStyleSheetText', { styleSheetId }).catch(() => undefined)
    const text = original && swap.textFor(tab.traffic.toSite(sourceURL), original.text)
    if (text !== undefined) await tab.protocol.send('CSS.setStyleSheetText', { styleSheetId, text })
  }
  await tab.settleAll()
  const differences = await tab.inFrames((frame) => frame.evaluate(() => __unladenStyles.firstDifference()))
  return differences.find((difference) => difference !== undefined)
}

async function listSheets(protocol: CDPSession): Promise<{ styleSheetId: string; sourceURL: string }[]> {
  const sheets: { styleSheetId: string; sourceURL: string }[] = []
  protocol.on('CSS.styleSheetAdded', ({ header }) => void sheets.push(header))
  await protocol.send('DOM.enable')
  await protocol.send('CSS.enable')
  return [...sheets]
}
