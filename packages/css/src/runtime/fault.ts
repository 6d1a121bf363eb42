let isReported = false

/** Once, as it would repeat with every request. */
export function reportFault(error: unknown): void {
  if (isReported) return
  isReported = true
  console.error('[unladen:css] A page could not be optimized, and was sent as it was rendered.', error)
}
