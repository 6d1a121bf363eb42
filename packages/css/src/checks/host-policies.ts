// A host reads these files from the repository, often before the build starts. So we can only say what they need.
import { hostFilesIn, hostPolicies } from '#shared/csp/host-files'
import { sriHashOf } from '#shared/support/hash'
import type { Outcome } from '../pipeline/outcome.ts'
import { isPagePath, type Site } from '../site/site.ts'

/** The hashes that the policies in the project's root lack. Call it before the changes are written. */
export async function hostPolicyWarnings(
  root: string,
  site: Site,
  { changes, guard, summary }: Outcome,
): Promise<string[]> {
  const project = hostFilesIn(root, site.base)
  const read = (path: string): Buffer | undefined => {
    const bytes = project.read(path)
    // Where the output has the same file, that is the one that is deployed.
    return (bytes && site.read(path)?.equals(bytes) && changes.contents.get(path)) || bytes
  }
  const all = hostPolicies({ ...project, read })
  const configs = [...new Set(all.map(({ file }) => file))].map((name) => ({
    name,
    found: all.filter(({ file }) => file === name),
  }))
  if (configs.length === 0) return []

  const { newInlineCode } = await import('./inline-code.ts')
  const pages = [...changes.contents].filter(([path]) => isPagePath(path))
  const code = pages.flatMap(([path, bytes]) => newInlineCode(site.read(path), bytes))
  if (guard) code.push(...newInlineCode(undefined, Buffer.from(guard.tags)))

  return configs.flatMap(({ name, found }) =>
    (['script', 'style'] as const).flatMap((kind) => {
      // What a policy forbids altogether did not apply before either.
      const policies = found.map(({ policy }) => policy).filter((policy) => !policy.forbids(kind))
      const effect = found.every(({ isReportOnly }) => isReportOnly) ? 'reports' : 'blocks'
      const hashes = new Set(code.filter((one) => one.kind === kind).map(({ text }) => sriHashOf(text)))
      const needsFileHash = kind === 'script' && policies.some((policy) => !policy.allowsOwn(kind))
      if (needsFileHash) for (const hash of summary.guard?.digests ?? []) hashes.add(hash)
      const lacking = [...hashes].filter((hash) => policies.some((policy) => !policy.allowsHash(kind, hash)))
      if (lacking.length === 0) return []
      const advice =
        kind === 'style' ? ' They change with the CSS. If they are of critical CSS, turn `inline` off instead.' : ''
      return `${name}: its Content-Security-Policy ${effect} inline ${kind}s that this build has added or changed, and the build does not edit that file. Add to ${kind}-src: '${lacking.join("' '")}'.${advice}`
    }),
  )
}
