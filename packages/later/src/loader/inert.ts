// The markup of a script that the loader runs: a tag that the browser passes over, and links that fetch it meanwhile.
import type { Link } from '../code/source.ts'
import type { Tag } from '../html/parse.ts'
import { type Attributes, writeAttributes, writeLink, writeScript } from '../html/write.ts'
import type { Trigger } from '../support/trigger.ts'
import { isExternal } from '../support/urls.ts'
import type { Plan } from './instructions.ts'
import { OWN, WAIT_FOR_STYLES } from './text.ts'

export interface Inert {
  name: string
  needs: string[]
  kind: 'classic' | 'module'
  releasesItself?: boolean
  when?: Trigger | undefined
  /**
   * Whether it waits for a name that the page's code releases, and is on another origin or was written inert, as a
   * tracker is. It is then not preloaded.
   */
  awaitsConsent?: boolean
  /** Whether it may listen for a ready event that is over by the time it runs. */
  missesReady?: boolean
  /** Whether a router may bring back a copy of the page, which then needs the template too. */
  staysForRouter?: boolean
  /** The attributes that shape its request, with `href` for its URL. Missing for inline code. */
  request?: Attributes | undefined
  imports?: Link[] | undefined
  css?: Link[] | undefined
}

export interface InertMarkup {
  /** To be set on the script's tag. */
  attributes: Attributes
  /** Goes directly before the tag: the links of an on-demand script, which fetch nothing from inside a template. */
  template: string
  preloads: string[]
  sheets: string[]
}

/** A browser checks the integrity of a file on another origin only if it was asked for with CORS. */
export const checked = ({ url, integrity }: Link, tag?: Tag): Attributes =>
  integrity ? { integrity, ...(isExternal(url) && !tag?.attributes.has('crossorigin') && { crossorigin: true }) } : {}

const planned = (plan: Plan): Attributes => ({ type: 'later', 'data-later-plan': JSON.stringify(plan) })

/** @param request The attributes that shape the request, with `href` for its URL. */
export function writePreload(kind: Inert['kind'], request: Attributes, nonce: string | undefined): string {
  const rel = kind === 'module' ? { rel: 'modulepreload' } : { rel: 'preload', as: 'script' }
  return writeLink({ ...rel, ...request, nonce, [OWN]: true })
}

export function inertMarkup(script: Inert, nonce: string | undefined): InertMarkup {
  const { name, kind, when, request, imports = [], css = [] } = script
  const requestOf = (file: Link) => ({ href: file.url, ...checked(file) })
  // On demand, a script that waits for nothing is fetched by its own tag.
  const preloaded = request && (!when || script.needs.length > 0 || css.length > 0)
  const preloads = script.awaitsConsent
    ? []
    : [
        ...(preloaded ? [writePreload(kind, request, nonce)] : []),
        ...imports.map((file) => writePreload('module', requestOf(file), nonce)),
      ]
  const sheets = css.map((file) => writeLink({ rel: 'stylesheet', ...requestOf(file), nonce }))
  const links = [...sheets, ...preloads].join('')

  // Our own names hold a space, which no name in `data-needs` can.
  const linked = when && links ? `links of ${name}` : undefined
  const needs = linked ? [...script.needs, linked] : script.needs
  const type = kind === 'module' ? kind : undefined
  const release = script.releasesItself ? `run of ${name}` : undefined
  const plan: Plan = { name, needs, type, release, when, links: linked }

  const attributes = {
    ...planned(plan),
    ...(request && { async: true }),
    ...(script.missesReady && { 'data-later-replay': true }),
    ...(nonce && { nonce }),
  }
  if (when)
    return {
      attributes,
      template:
        links && `<template${writeAttributes({ [OWN]: script.staysForRouter ? 'router' : true })}>${links}</template>`,
      preloads: [],
      sheets: [],
    }
  return { attributes, template: '', preloads, sheets }
}

/** The loader takes an inline tag only once something follows it, for until then its code may be half read. */
export const END = '<!---->'

/** Releases a name when the parser gets this far. */
export const writeMarker = (name: string, nonce: string | undefined): string =>
  writeScript({ ...planned({ name, needs: [] }), nonce, [OWN]: true }) + END

/** Holds the parser until the stylesheets so far are in, as a blocking script would have. */
export const writeStylesheetWait = (nonce: string | undefined): string =>
  writeScript({ nonce, [OWN]: true }, WAIT_FOR_STYLES)
