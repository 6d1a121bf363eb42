// A host reads these files from the repository, often before the build starts. So we can only say what they need.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sriHashOf } from '#shared/support/hash'
import { Policy } from '../site/policy.ts'
import type { Outcome } from '../pipeline/outcome.ts'
import { targetOf } from '#shared/site/folder'
import { isPagePath, type Site } from '../site/site.ts'

const FILES = ['vercel.json', 'netlify.toml', 'firebase.json', 'staticwebapp.config.json']
const NAME = /^content-security-policy$/i
const TOML_POLICY = /^[^#\n]*?content-security-policy["']?\s*=\s*("""|'''|"|')([^]*?)\1/gim

/** The hashes that the policies in the project's root lack. Call it before the changes are written. */
export async function hostPolicyWarnings(
  root: string,
  site: Site,
  { changes, guard, summary }: Outcome,
): Promise<string[]> {
  const configs = FILES.flatMap((name) => {
    const file = join(root, name)
    if (!targetOf(file)?.isFile()) return []
    const text = readFileSync(file, 'utf8')
    // Where the project's root is the site, the file is part of the output.
    const isInSite = site.read(name)?.toString() === text
    const policies = policiesIn(name, (isInSite && changes.contents.get(name)?.toString()) || text)
    return policies.length > 0 ? [{ name, policies }] : []
  })
  if (configs.length === 0) return []

  const { newInlineCode } = await import('./inline-code.ts')
  const pages = [...changes.contents].filter(([path]) => isPagePath(path))
  const code = pages.flatMap(([path, bytes]) => newInlineCode(site.read(path), bytes))
  if (guard) code.push(...newInlineCode(undefined, Buffer.from(guard.tags)))

  return configs.flatMap(({ name, policies }) =>
    (['script', 'style'] as const).flatMap((kind) => {
      const hashes = new Set(code.filter((one) => one.kind === kind).map(({ text }) => sriHashOf(text)))
      const needsFileHash = kind === 'script' && policies.some((policy) => !policy.allowsOwn(kind))
      if (needsFileHash) for (const hash of summary.guard?.digests ?? []) hashes.add(hash)
      const lacking = [...hashes].filter((hash) => policies.some((policy) => !policy.allowsHash(kind, hash)))
      if (lacking.length === 0) return []
      const advice =
        kind === 'style' ? ' They change with the CSS. If they are of critical CSS, turn `inline` off instead.' : ''
      return `${name}: its Content-Security-Policy blocks inline ${kind}s that this build has added or changed, and the build does not edit that file. Add to ${kind}-src: '${lacking.join("' '")}'.${advice}`
    }),
  )
}

function policiesIn(name: string, text: string): Policy[] {
  const values = name.endsWith('.toml')
    ? [...text.matchAll(TOML_POLICY)].map(([, , value = '']) => value.replaceAll(/\\\s+/g, ''))
    : valuesInJson(text)
  return values.flatMap((value) => value.split(',')).map((value) => new Policy(value))
}

/** A header is either a key of its own, or `{ key, value }`. */
function valuesInJson(text: string): string[] {
  const values: unknown[] = []
  try {
    JSON.parse(text, (key, value) => {
      if (NAME.test(key)) values.push(value)
      else if (NAME.test(value?.key)) values.push(value.value)
      return value
    })
  } catch {
    // The host will refuse the file itself.
  }
  return values.filter((value) => typeof value === 'string')
}
