import type { ResolvedConfig } from 'vite'
import { escape } from '../html/escape.ts'
import { isRelativeBase } from './places.ts'

/** The files of the client folder that every page links. */
export interface Links {
  styles: string[]
  scripts: string[]
  preloads: string[]
  /** The JSON that `build.chunkImportMap` makes, without which no chunk finds another. */
  importMap?: string
}

export const nonceOf = ({ html }: ResolvedConfig) => (html?.cspNonce ? ` nonce="${escape(html.cspNonce)}"` : '')

export function headTags(config: ResolvedConfig, { styles, scripts, preloads, importMap }: Links): string {
  const attributes = (name: string, file: string) =>
    `crossorigin ${name}="${escape(urlOf(config, file))}"${nonceOf(config)}`
  return [
    importMap ? `<script type="importmap"${nonceOf(config)}>${importMap.replaceAll('<', '\\u003c')}</script>` : '',
    ...scripts.map((file) => `<script type="module" ${attributes('src', file)}></script>`),
    ...preloads.map((file) => `<link rel="modulepreload" ${attributes('href', file)}>`),
    ...styles.map((file) => `<link rel="stylesheet" ${attributes('href', file)}>`),
  ].join('')
}

function urlOf({ base, experimental }: ResolvedConfig, file: string): string {
  const own = experimental.renderBuiltUrl?.(file, { type: 'asset', hostId: 'index.html', hostType: 'html', ssr: true })
  if (own && typeof own === 'string') return own
  return (isRelativeBase(base) ? '/' : base.replace(/\/?$/, '/')) + encodeURI(file)
}
