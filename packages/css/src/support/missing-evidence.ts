/** Evidence that could not be gathered, and what the user can do about it. */
export interface MissingEvidence {
  cause: string
  remedy: string
  /** The URL of a script, if the cause is that its host is blocked. */
  blocked?: string
}

/** Why exploring may have missed states of a page. There may be nothing that the user can do about it. */
export type IncompleteExploration = Pick<MissingEvidence, 'cause'> & Partial<MissingEvidence>

export function blockedScript(url: string): MissingEvidence {
  const { host } = new URL(url)
  return {
    cause: `${url}: the script is on another host, which is blocked`,
    remedy: `List ${host} in \`allowHosts\` to load it, or in \`ignoreHosts\` if it adds no classes.`,
    blocked: url,
  }
}

export function blockedScripts(urls: string[]): MissingEvidence {
  const hosts = [...new Set(urls.map((url) => new URL(url).host))]
  return {
    cause: `${someOf(urls)}: each script is on another host, which is blocked`,
    remedy: `List ${hosts.join(', ')} in \`allowHosts\` to load them, or in \`ignoreHosts\` if they add no classes.`,
  }
}

export const unreadScript = (name: string, failure: string): MissingEvidence => ({
  cause: `${name}: the script could not be read (${failure})`,
  remedy:
    'Fix its URL or have the build emit it. If a host adds it and it adds no classes, list its path in `ignoreHosts`.',
})

export const unparsedScript = (subject: string, fault: string): MissingEvidence => ({
  cause: `${subject} could not be parsed (${fault})`,
  remedy: 'Fix its syntax, or take it out of the page.',
})

export const oversizedFile = (name: string, limit: string): MissingEvidence => ({
  cause: `${name}: ${limit}`,
  remedy: 'Split it, or list its path in `ignoreHosts` if it adds no classes.',
})

export const unseenPage = (name: string, failure: string): MissingEvidence => ({
  cause: `${name}: the page failed to load (${failure})`,
  remedy: 'Fix the page, or raise `timeout` if it is only slow.',
})

export const missingInclude = (page: string, target: string): MissingEvidence => ({
  cause: `${page}: it includes ${target}, which is not a file of the site`,
  remedy: 'Have the build emit that file, or list its path in `ignoreHosts` and its source in `content`.',
})

export const failedScenario = (name: string, failure: string): MissingEvidence => ({
  cause: `${name}: the steps failed (${failure})`,
  remedy: 'Fix the scenario.',
})

/** The first few of a list, in words. */
export function someOf(names: string[], most = 3): string {
  const rest = names.length - most
  return rest > 0 ? `${names.slice(0, most).join(', ')} and ${rest} more` : names.join(', ')
}
