import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { html, scriptJson } from '../../html/template.ts'
import { show } from '../../support/options.ts'
import { isWithin, ownFolder } from '../places.ts'

interface OverlayError extends Error {
  id?: string
  frame?: string
  loc?: { file?: string; line: number; column: number }
}

/** A page that shows Vite's overlay, and reloads after an edit. As middleware, Vite sends none itself. */
export function overlayPage({ message, stack = '', id, frame = '', loc }: OverlayError, base: string): string {
  const plain = stripVTControlCharacters
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line))
  const details = { message: plain(message), stack: plain(frames.join('\n')), id, frame: plain(frame), loc }
  // prettier-ignore
  const page = html`<!doctype html><meta charset="utf-8"><title>Error</title>
    <script type="module">
      import { ErrorOverlay } from ${scriptJson(`${base}@vite/client`)}
      document.body.append(new ErrorOverlay(${scriptJson(details)}))
    </script>
    <body><pre>${details.message}</pre>`
  return String(page)
}

/** Gives what was thrown the file, line and excerpt that Vite's overlay shows. The runner has mapped its stack. */
export function toOverlayError(thrown: unknown): OverlayError & { stack: string } {
  const source: OverlayError = thrown instanceof Error ? thrown : new Error(`${show(thrown)} was thrown.`)
  const { message, stack = '', id, frame, loc } = source
  const error = Object.assign(new Error(message), { stack, id, frame, loc })
  if (frame) return error

  for (const [, place, row, column] of stack.matchAll(/^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm)) {
    try {
      const file = place!.startsWith('file:') ? fileURLToPath(place!) : place!
      if (file.includes('node_modules') || isWithin(ownFolder, file)) continue
      const line = Number(row)
      const excerpt = readFileSync(file, 'utf8')
        .split(/\r?\n/)
        .map((text, index) => `${index + 1 === line ? '>' : ' '} ${String(index + 1).padStart(4)} | ${text}`)
        .slice(Math.max(0, line - 3), line + 2)
      return Object.assign(error, { id: file, frame: excerpt.join('\n'), loc: { file, line, column: Number(column) } })
    } catch {
      // A frame in Node itself, or in code that has no file.
    }
  }
  return error
}
