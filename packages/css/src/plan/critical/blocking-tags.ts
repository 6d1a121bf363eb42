// The tags in a page's head that hold its first paint up until a stylesheet has arrived.
import { importsIn } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { hrefOf, isRenderBlocking, type Tag } from '../../site/page-markup.ts'
import { isKnownFontService } from './font-services.ts'
import type { PageToPlan } from './obstacles.ts'

export interface BlockingTag {
  /** A `<link>`, or a `<style>` that imports something. */
  link: Tag
  /** Missing for one that the build has not read, such as that of a web font service. */
  sheet: Sheet | undefined
  /** For a `<style>`. */
  imports?: string[]
}

export function blockingTagsOf(
  { markup, path, load }: PageToPlan,
  sheetAt: (href: string) => Sheet | undefined,
): BlockingTag[] {
  return markup.head.flatMap((link): BlockingTag[] => {
    if (isRenderBlocking(link)) return [{ link, sheet: sheetAt(hrefOf(link)) }]
    const imports = link.name === 'style' ? importsIn(markup.file.text.slice(link.contentOffset, link.endOffset)) : []
    if (imports.length === 0) return []
    const sheet = load.sheets.find((one) => one.path === path && one.span?.start === link.contentOffset)
    return [{ link, sheet, imports }]
  })
}

export const urlsOf = ({ link, imports }: BlockingTag): string[] => imports ?? [hrefOf(link)]

/** Whether critical CSS can stand in for it. The URL of a file that a `<style>` imports may change as that is pruned. */
export function isKnown({ link, sheet, imports }: BlockingTag): boolean {
  if (!imports) return sheet !== undefined || isKnownFontService(hrefOf(link))
  return sheet !== undefined && imports.every((url) => isKnownFontService(url) && sheet.text.includes(url))
}
