import type { Nonces } from '../http/csp.ts'

/** The tags up to where one takes a nonce, with the kind of that nonce and the one that Vite's config gave it. */
interface Slot {
  readonly before: string
  readonly kind: keyof Nonces
  readonly configured: string
}

const inTag = `((?:"[^"]*"|'[^']*'|[^"'>])*)>`
const element = new RegExp(String.raw`<(script|style)\b${inTag}[^]*?</\1>|<link\b${inTag}`, 'gi')
const nonceAttribute = /\snonce="[^"]*"/i

/** The tags that walker adds to the head of each page. A page's own markup never gets a nonce: it may be injected. */
export class HeadTags {
  readonly text: string
  #template: { slots: Slot[]; rest: string } | undefined

  constructor(text: string) {
    this.text = text
  }

  withNonces(nonces: Nonces | undefined): string {
    if (!nonces) return this.text
    const { slots, rest } = (this.#template ??= toTemplate(this.text))
    // Vite's code reads this element for the styles and preloads that it adds while the page runs.
    const forVite = this.text.includes('<script') && (nonces.style ?? nonces.script)
    let result = forVite ? `<meta property="csp-nonce" nonce="${forVite}">` : ''
    for (const { before, kind, configured } of slots) {
      const nonce = nonces[kind]
      result += before + (nonce ? ` nonce="${nonce}"` : configured)
    }
    return result + rest
  }
}

function toTemplate(tags: string): { slots: Slot[]; rest: string } {
  const slots: Slot[] = []
  let rest = ''
  let copied = 0
  for (const match of tags.matchAll(element)) {
    const name = match[1]?.toLowerCase() ?? 'link'
    const attributes = match[2] ?? match[3]!
    const start = match.index + `<${name}`.length
    const isStyle = name === 'style' || (name === 'link' && /stylesheet/i.test(attributes))
    const configured = nonceAttribute.exec(attributes)?.[0] ?? ''
    slots.push({ before: rest + tags.slice(copied, start), kind: isStyle ? 'style' : 'script', configured })
    rest = attributes.replace(nonceAttribute, '')
    copied = start + attributes.length
  }
  return { slots, rest: rest + tags.slice(copied) }
}
