import type { Link, Source } from '../code/source.ts'
import { type Attributes, writeScript } from '../html/write.ts'
import { checked, inertMarkup, writeGate } from '../loader/inert.ts'
import type { NamedBundle } from '../support/options.ts'

export interface TagOptions {
  releasesItself: boolean
  /** In dev: what a module waits for, and the attribute that keeps Vite from rewriting URLs that are final. */
  dev?: { markup: string; needs: string[]; attributes: Attributes }
}

/** The markup for one configured bundle, with no nonce and no loader. */
export function bundleTags(bundle: NamedBundle, source: Source & { link: Link }, options: TagOptions): string {
  const { name, when } = bundle
  const { link, imports, css } = source
  const { releasesItself, dev } = options
  const kind = source.kind ?? bundle.type
  const prelude = kind === 'module' ? dev : undefined
  const needs = [...bundle.needs, ...(prelude?.needs ?? [])]
  const request = { href: link.url, ...checked(link), ...dev?.attributes }
  const markup = inertMarkup({ name, needs, kind, when, request, imports, css, releasesItself }, undefined)
  const attributes = { src: link.url, ...checked(link), ...dev?.attributes, 'data-later': name, ...markup.attributes }
  return [
    prelude?.markup ?? '',
    ...markup.sheets,
    ...markup.preloads,
    markup.sheets.length > 0 ? writeGate(undefined) : '',
    markup.template,
    writeScript(attributes),
  ].join('')
}
