/**
 * Notes where `callee` was called from, so that a message can say which of two registrations it means.
 * The stack is formatted only if someone asks, because that reads source maps.
 */
export function originOf(callee: (...args: never[]) => unknown, implementation: { name: string }): () => string {
  const holder: { stack?: string } = {}
  Error.captureStackTrace?.(holder, callee)
  return () => {
    const place = /((?:file:\/\/|\/|[A-Z]:\\)[^()\n]*:\d+):\d+\)?$/m.exec(holder.stack ?? '')?.[1]
    const parts = [implementation.name, place && `at ${place.replace('file://', '')}`].filter(Boolean)
    return parts.length > 0 ? ` (${parts.join(' ')})` : ''
  }
}
