// The markup of a script that the loader runs: a tag that the browser passes over, and links that fetch it meanwhile.
import type { Link } from '../code/source.ts'
import type { Tag } from '../html/parse.ts'
import { type Attributes, writeLink, writeScript } from '../html/write.ts'
import type { Trigger } from '../support/trigger.ts'
import { isExternal } from '../support/urls.ts'
import type { Plan } from './instructions.ts'
import { WAIT_FOR_STYLES } from './text.ts'

export interface Inert {
  name: string
  needs: string[]
  kind: 'classic' | 'module'
  step?: string | undefined
  releasesItself?: boolean
  when?: Trigger | undefined
  /** Whether it is on another origin and waits for a name that the page's code releases. It is then not preloaded. */
  awaitsConsent?: boolean
  /** Whether it may listen for a ready event that is over by the time it runs. */
  missesReady?: boolean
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

export function inertMarkup(script: Inert, nonce: string | undefined): InertMarkup {
  const { name, kind, step = null, when, request, imports = [], css = [] } = script
  const link = (rel: string, file: Link) => writeLink({ rel, href: file.url, ...checked(file), nonce })
  const rel = kind === 'module' ? { rel: 'modulepreload' } : { rel: 'preload', as: 'script' }
  // On demand, a script that waits for nothing is fetched by its own tag.
  const preloaded = request && (!when || script.needs.length > 0 || css.length > 0)
  const preloads = script.awaitsConsent
    ? []
    : [
        ...(preloaded ? [writeLink({ ...rel, ...request, nonce })] : []),
        ...imports.map((file) => link('modulepreload', file)),
      ]
  const sheets = css.map((file) => link('stylesheet', file))
  const links = [...sheets, ...preloads].join('')

  // Our own names hold a space, which no name in `data-needs` can.
  const linked = when && links ? `links of ${name}` : undefined
  const needs = linked ? [...script.needs, linked] : script.needs
  const type = kind === 'module' ? 'module' : ''
  const release = script.releasesItself ? `run of ${name}` : name
  const plan: Plan = [name, needs, type, step, release]
  if (when) plan.push(linked ? [when, linked] : [when])
  // The loader fills in what is left out at the end.
  else if (release === name) plan.length = step ? 4 : type ? 3 : 2

  const attributes = {
    ...planned(plan),
    ...(request && { async: true }),
    ...(script.missesReady && { 'data-later-replay': true }),
    ...(nonce && { nonce }),
  }
  if (when) return { attributes, template: links && `<template>${links}</template>`, preloads: [], sheets: [] }
  return { attributes, template: '', preloads, sheets }
}

/** The loader takes an inline tag only once something follows it, for until then its code may be half read. */
export const END = '<!---->'

/** Releases a name when the parser gets this far. */
export const writeMarker = (name: string, nonce: string | undefined): string =>
  writeScript({ ...planned([name, []]), nonce }) + END

/** Holds the parser until the stylesheets so far are in, as a blocking script would have. */
export const writeStylesheetWait = (nonce: string | undefined): string => writeScript({ nonce }, WAIT_FOR_STYLES)
