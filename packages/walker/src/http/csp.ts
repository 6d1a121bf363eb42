/** The nonces that a Content Security Policy asks of `<script>` elements, and of `<style>` and stylesheet links. */
export interface Nonces {
  readonly script: string | undefined
  readonly style: string | undefined
}

/** In the order in which a browser falls back. */
const directivesFor = (kind: string) =>
  [`${kind}-src-elem`, `${kind}-src`, 'default-src'].map(
    (name) => new RegExp(String.raw`(?:^|[;,])\s*${name}\s[^;,]*?'nonce-([\w+/=-]+)'`, 'i'),
  )
const directives = { script: directivesFor('script'), style: directivesFor('style') }

function firstNonce(policy: string, patterns: RegExp[]): string | undefined {
  for (const pattern of patterns) {
    const nonce = pattern.exec(policy)?.[1]
    if (nonce) return nonce
  }
  return undefined
}

export function noncesOf(policy: string): Nonces | undefined {
  if (!policy.includes("'nonce-")) return undefined
  return { script: firstNonce(policy, directives.script), style: firstNonce(policy, directives.style) }
}
