import createDebug from 'debug'

const LOGGERS = {
  browser: createDebug('unladen:css:browser'),
  server: createDebug('unladen:css:server'),
  step: createDebug('unladen:css:step'),
}

/** Writes each line to stderr, when `DEBUG` asks for `unladen:css:TOPIC`. */
export function debug(topic: keyof typeof LOGGERS, text: string): void {
  for (const line of text.trimEnd().split(/\r?\n/)) LOGGERS[topic]('%s', line)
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
