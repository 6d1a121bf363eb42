// What a response's Content Security Policies ask of our tags, and what our tags ask of them.
import { type Kind, Policy } from '#shared/csp/policy'
import { memoize } from '#shared/support/memoize'
import { attribute } from '../edits/page-edit.ts'
import { declaresAmp, type Element, holdsPolicy } from '../site/page-markup.ts'
import { type Edit, replaceIn, type Shared } from './edits.ts'
import type { Outline } from '../scanner/scanner.ts'

/** The SRI hashes of our inline code. */
export type Hashes = Record<Kind, string[]>

const NONCE = /'nonce-[^']*'/g
const CONTENT = /\scontent\s*=\s*(?:"[^"]*"|'[^']*')/i
/** A site has few policies, once their nonces are left out. */
const MEMOIZED = 100

/** In the order in which a browser falls back. */
const noncePatterns = (kind: Kind): RegExp[] =>
  [`${kind}-src-elem`, `${kind}-src`, 'default-src'].map(
    (name) => new RegExp(String.raw`(?:^|[;,])\s*${name}\s[^;,]*?'nonce-([\w+/=-]+)'`, 'i'),
  )
const NONCES = { script: noncePatterns('script'), style: noncePatterns('style') }

function nonceIn(policy: string, kind: Kind): string | undefined {
  if (!policy.includes("'nonce-")) return undefined
  for (const pattern of NONCES[kind]) {
    const nonce = pattern.exec(policy)?.[1]
    if (nonce) return nonce
  }
  return undefined
}

const demandsByText = memoize((text) => {
  const policy = new Policy(text)
  const demandOn = (kind: Kind) => ({
    isForbidden: policy.forbids(kind),
    needsHash: !policy.forbids(kind) && !policy.allowsHash(kind, '', '-'),
  })
  return { script: demandOn('script'), style: demandOn('style') }
}, MEMOIZED)

const demandsOf = (policy: string) => demandsByText(policy.replaceAll(NONCE, "'nonce--'"))

/** Whether a policy has to list each page's own critical CSS. */
export const needsStyleHashes = (policy: string): boolean => demandsOf(policy).style.needsHash

/** A policy that allows our inline code. One with a nonce does so already. */
export function widen(text: string, hashes: Hashes): string {
  const demands = demandsOf(text)
  const kinds = (['script', 'style'] as const).filter((kind) => demands[kind].needsHash)
  if (kinds.length === 0) return text
  const policy = new Policy(text)
  for (const kind of kinds) for (const hash of hashes[kind]) policy.allowHash(kind, hash)
  return String(policy)
}

const knownHashes = new WeakMap<Shared, Promise<string>>()

export function hashOf(code: Shared): Promise<string> {
  const hash = knownHashes.get(code) ?? sha256(code.text)
  knownHashes.set(code, hash)
  return hash
}

async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return `sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`
}

/** The policies of one response: those of its headers, and those of its `<meta>` elements. */
export class PagePolicies {
  readonly #page: Outline
  readonly #metas: Element[]
  readonly #all: string[]
  readonly #demands: ReturnType<typeof demandsOf>[]

  /** @param ofHeaders The enforced one first. */
  constructor(page: Outline, ofHeaders: string[]) {
    this.#page = page
    this.#metas = page.head.filter(holdsPolicy)
    this.#all = [...ofHeaders, ...this.#metas.map(contentOf)].filter(Boolean)
    this.#demands = this.#all.map(demandsOf)
    if (page.roots.some(declaresAmp)) this.#demands.push(demandsOf("script-src 'none'"))
  }

  get exist(): boolean {
    return this.#all.length > 0
  }

  get needStyleHashes(): boolean {
    return this.#demands.some(({ style }) => style.needsHash)
  }

  forbid(kind: Kind): boolean {
    return this.#demands.some((demands) => demands[kind].isForbidden)
  }

  /** A policy that we cannot see, as one that a later middleware sets, may ask for the nonce of the page's own tags. */
  nonceFor(kind: Kind): string | undefined {
    const ofPolicy = this.#all.map((policy) => nonceIn(policy, kind)).find(Boolean)
    if (ofPolicy) return ofPolicy
    const { head, scripts } = this.#page
    const isOfKind = ({ name }: Element): boolean => name === kind || (kind === 'style' && name === 'link')
    const tags = [...head.filter(isOfKind), ...head, ...scripts]
    return tags.find(({ attributes }) => attributes.get('nonce'))?.attributes.get('nonce')
  }

  /** For the `<meta>` elements from an offset on. */
  widenMetas(hashes: Hashes, from: number): Edit[] {
    return this.#metas.flatMap((meta) => {
      const widened = widen(contentOf(meta), hashes)
      if (meta.startOffset < from || widened === contentOf(meta)) return []
      return replaceIn(this.#page.html, meta.startOffset, meta.endOffset, CONTENT, attribute('content', widened))
    })
  }
}

const contentOf = ({ attributes }: Element): string => attributes.get('content') ?? ''
