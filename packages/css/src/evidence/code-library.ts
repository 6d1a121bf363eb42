import { isUtf8 } from 'node:buffer'
import { decode } from '../site/encoding.ts'
import type { Resource, Resources } from '../site/resources.ts'
import { resolveUrl } from '../site/urls.ts'
import { readCode, type Reading } from '../names/read-code.ts'
import { ReadingThread } from '../names/thread.ts'
import type { Page } from '../site/pages.ts'

/** Below this many bytes, handing a script to another thread costs more than reading it. */
const LARGE = 30_000
const PAGES_TO_LOOK_AHEAD = 50

/** Reads each script and data file once, however many pages load it. */
export class CodeLibrary {
  readonly #readings = new Map<string, Promise<Reading>>()
  readonly #thread = new ReadingThread()

  /** `encoding` is that of the page which loads it. */
  file({ bytes }: Resource, name: string, as: 'script' | 'data', encoding?: string): Promise<Reading> {
    const key = `${as} ${name}`
    let reading = this.#readings.get(key)
    if (!reading) {
      const { text } = decode(bytes, encoding)
      reading =
        as === 'script' && bytes.length > LARGE
          ? this.#thread.read(text, name)
          : Promise.resolve(readCode(text, name, as))
      this.#readings.set(key, reading)
    }
    return reading
  }

  /** Starts on the large scripts that the pages seem to name, while the browser starts. A wrong guess costs only time. */
  readAhead(pages: Page[], resources: Resources): void {
    for (const { url } of pages.slice(0, PAGES_TO_LOOK_AHEAD)) {
      for (const [, src = ''] of resources
        .file(url)
        ?.bytes.toString()
        .matchAll(/\ssrc="([^"]+\.m?js)"/g) ?? []) {
        const script = resources.file(resolveUrl(src, url)?.href ?? url)
        // Any other encoding than UTF-8 depends on the page. A failure is met again by whoever needs the script.
        if (script?.path && script.bytes.length > LARGE && isUtf8(script.bytes))
          this.file(script, script.path, 'script').catch(() => undefined)
      }
    }
  }

  close(): Promise<void> {
    return this.#thread.close()
  }
}
