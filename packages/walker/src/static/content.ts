import { mimes } from 'mrmime'
import { html } from '../html/template.ts'
import { isEventStream, isPage } from '../http/reply.ts'
import type { Rendered } from './pages.ts'

/** An answer as a file's content. A static host cannot redirect, so a redirect is a page that does. */
export interface Content {
  readonly bytes: Uint8Array
  /** Without its parameters. */
  readonly type: string
}

export const redirectTo = (to: string): Content => ({ type: 'text/html', bytes: Buffer.from(redirectPage(to)) })

const redirectPage = (to: string) =>
  String(
    html`<!doctype html> <meta charset="utf-8" /> <meta http-equiv="refresh" content="0; ${to}" /> <title>Moved</title>
      <a href="${to}">This page has moved.</a>`,
  )

/** Nothing for an answer that no file can stand for. */
export function contentOf(rendered: Rendered): Content | undefined {
  const { status, headers, bytes } = rendered
  if (status >= 300 && status < 400 && headers.location) return redirectTo(String(headers.location))
  if (status !== 200 || isEventStream(rendered)) return undefined
  const type = String(headers['content-type']).split(';', 1)[0]!.trim()
  return { bytes, type: isPage(rendered) ? 'text/html' : type }
}

/** The file from which a static host answers for `names`. Where `isFileName`, the last of them is meant as one. */
export function fileNames(names: readonly string[], isFileName: boolean, type: string): readonly string[] {
  const last = names.at(-1)?.toLowerCase() ?? ''
  if (type === 'text/html') return isFileName && /\.html?$/.test(last) ? names : [...names, 'index.html']
  if (isFileName) return names
  const extensions = Object.keys(mimes).filter((extension) => mimes[extension] === type)
  // A child such as `cover.png`, whose default view is the picture, is a file and not a folder.
  if (extensions.some((extension) => last.endsWith(`.${extension}`))) return names
  return [...names, `index.${type === 'text/plain' ? 'txt' : (extensions[0] ?? 'bin')}`]
}
