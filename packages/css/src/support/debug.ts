/** `DEBUG` is read as the `debug` package reads it: names or `*` patterns, where a leading `-` excludes. */
export function isDebugging(topic: string): boolean {
  const name = `unladen:css:${topic}`
  const patterns = (process.env.DEBUG ?? '').split(/[\s,]+/).filter(Boolean)
  const matches = (pattern: string) => new RegExp(`^${pattern.split('*').map(escape).join('.*')}$`).test(name)
  if (patterns.some((pattern) => pattern.startsWith('-') && matches(pattern.slice(1)))) return false
  return patterns.some(matches)
}

const escape = (text: string) => text.replace(/\W/g, '\\$&')

/** Writes each line to stderr as `unladen:css:TOPIC line`, when `DEBUG` asks for that topic. */
export function debug(topic: string, text: string): void {
  if (!isDebugging(topic)) return
  for (const line of text.trimEnd().split(/\r?\n/)) process.stderr.write(`unladen:css:${topic} ${line}\n`)
}

/** Runs one step of the build, and reports how long it took, also when it fails. */
export async function timed<T>(step: string, run: () => T | Promise<T>): Promise<T> {
  const start = performance.now()
  try {
    return await run()
  } finally {
    debug('step', `${step}: ${Math.round(performance.now() - start)} ms`)
  }
}
