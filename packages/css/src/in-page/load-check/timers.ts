/** Keeps each timeout that is due from running, until the returned function is called. */
export function holdTimers(): () => void {
  const { setTimeout, clearTimeout } = window
  const due = new Map<number | undefined, () => void>()
  let isHeld = true

  function setHeldTimeout(handler: TimerHandler, delay?: number, ...args: unknown[]): number {
    if (!isHeld || typeof handler !== 'function') return setTimeout(handler, delay, ...args)
    const run = (): void => handler.apply(window, args)
    const id: number = setTimeout(() => (isHeld ? due.set(id, run) : run()), delay)
    return id
  }
  function clearHeldTimeout(id: number | undefined): void {
    due.delete(id)
    clearTimeout(id)
  }
  Object.assign(window, { setTimeout: setHeldTimeout, clearTimeout: clearHeldTimeout })

  return () => {
    isHeld = false
    for (const id of due.keys()) setTimeout(() => due.get(id)?.())
  }
}
