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

const scriptDirectives = ['script-src-elem', 'script-src', 'default-src']
/** A hash would turn `'unsafe-inline'` off, and with the others the site decides for itself which scripts run. */
const decidesAlone = /'(?:none|unsafe-inline|strict-dynamic|nonce-[^']*)'/i

/** Has each policy of a header allow the inline scripts with these hashes, where it allows scripts by their origin. */
export const withScriptHashes = (header: string, hashes: readonly string[]) =>
  header
    .split(',')
    .map((policy) => allowHashes(policy, hashes))
    .join(',')

function allowHashes(policy: string, hashes: readonly string[]): string {
  const all = policy.split(';')
  const names = all.map((directive) => directive.trim().split(/\s/, 1)[0]!.toLowerCase())
  const name = scriptDirectives.find((each) => names.includes(each))
  if (!name) return policy
  const index = names.indexOf(name)
  const sources = all[index]!.trim().slice(name.length)
  if (!sources || decidesAlone.test(sources)) return policy
  const added = hashes.filter((hash) => !sources.includes(hash))
  const allowing = [sources, ...added].join(' ')
  // In `default-src` the hashes would count for styles too.
  if (name === 'default-src') return `${policy.replace(/[\s;]*$/, '')}; script-src${allowing}`
  return all.with(index, `${/^\s*/.exec(all[index]!)![0]}${name}${allowing}`).join(';')
}

export function noncesOf(policy: string): Nonces | undefined {
  if (!policy.includes("'nonce-")) return undefined
  return { script: firstNonce(policy, directives.script), style: firstNonce(policy, directives.style) }
}
