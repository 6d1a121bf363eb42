import type { BrowserContext, Response } from 'playwright-core'
import { inPageScript } from '../support/in-page-script.ts'
import { parseSnapshots, recordContext } from '../visit/tabs/record-context.ts'
import { type RecordedDocument, valuesOf } from '../dom/record.ts'
import { decode } from '#shared/site/encoding'
import type { ComplexSelector } from '../selectors/complex-selector.ts'
import { Matcher, UNCERTAIN } from '../selectors/matcher.ts'
import { printComplex } from '../selectors/print.ts'
import { Tree } from '../dom/tree.ts'
import { wordsIn } from '../sheets/definitions.ts'
import { parseSheet } from '../sheets/parse.ts'
import { selectorsByRule } from '../sheets/rules.ts'
import { emptyUsage, noteUsed } from '../evidence/usage/format.ts'

/** Turns what a test suite's browsers show into usage. */
export class UsageRecorder {
  readonly usage = emptyUsage()
  readonly #complexSelectors = new Map<string, Map<string, ComplexSelector>>()

  /** Starts to watch a context. The function that is returned ends that, and notes what was seen. */
  async watch(context: BrowserContext): Promise<() => Promise<void>> {
    const bodies: Promise<Buffer | undefined>[] = []
    context.on('response', (response: Response) => {
      if (response.request().resourceType() === 'stylesheet') bodies.push(response.body().catch(() => undefined))
    })
    await context.addInitScript(inPageScript('recorder'))
    const finish = await recordContext(context)
    return async () => {
      const documents = parseSnapshots(await finish())
      this.note(
        documents,
        (await Promise.all(bodies)).filter((body) => body !== undefined),
      )
    }
  }

  note(documents: RecordedDocument[], sheets: Buffer[]): void {
    const linked = sheets.map((bytes) => decode(bytes).text)
    for (const document of documents.filter(({ baseUrl }) => baseUrl.startsWith('http'))) {
      const styles = document.elements.flatMap(({ tag, text }) => (tag === 'style' && text ? [text] : []))
      const matcher = new Matcher(new Tree([document]), UNCERTAIN)
      const complexSelectors = [...new Set([...linked, ...styles])].flatMap((css) => [...this.#complexSelectorsOf(css)])
      for (const [key] of complexSelectors) this.usage.seen.add(key)
      const used = complexSelectors.filter(([, complex]) => matcher.matches(complex)).map(([key]) => key)
      noteUsed(this.usage, new URL(document.baseUrl).pathname, used)

      const inline = document.elements.flatMap((element) => valuesOf(element, 'style')).join(' ')
      for (const word of wordsIn(inline)) if (!/^-?\d/.test(word)) this.usage.mentions.add(word)
    }
  }

  #complexSelectorsOf(css: string): Map<string, ComplexSelector> {
    let complexSelectors = this.#complexSelectors.get(css)
    if (!complexSelectors) {
      const root = parseSheet('a stylesheet under test', css)
      const selectors = 'cause' in root ? [] : [...selectorsByRule(root).values()].flat()
      complexSelectors = new Map(
        selectors.flatMap(({ complex }) => (complex ? [[printComplex(complex), complex] as const] : [])),
      )
      this.#complexSelectors.set(css, complexSelectors)
    }
    return complexSelectors
  }
}
