// The page's timers and frames run as usual, but can be run early, so that nobody has to wait for them.

const FRAMES_AT_A_TIME = 8
const TIMERS_AT_A_TIME = 40
const TICKS_OF_AN_INTERVAL = 6
/** How far the clock jumps for a frame or a tick, so that an animation ends within a few. */
const JUMP = 400

interface Timer {
  run(): void
  delay: number
  due: number
  ticksLeft: number
  repeats: boolean
}

export const real = {
  setTimeout: setTimeout.bind(window),
  setInterval: setInterval.bind(window),
  clearTimeout: clearTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
  cancelAnimationFrame: cancelAnimationFrame.bind(window),
  now: performance.now.bind(performance),
}

const timers = new Map<number, Timer>()
const frames = new Map<number, FrameRequestCallback>()
let skew = 0
let framesLeft = FRAMES_AT_A_TIME
let timersLeft = TIMERS_AT_A_TIME
let isFrozen = false

const now = (): number => real.now() + skew

function schedule(repeats: boolean, handler: TimerHandler, wait: unknown, args: unknown[]): number {
  const delay = Number(wait) || 0
  const start = repeats ? real.setInterval : real.setTimeout
  if (typeof handler !== 'function') return start(handler, delay)
  const run = (): void => {
    if (!repeats) clearTimer(id)
    timer.due = now() + delay
    if (!isFrozen) handler.apply(window, args)
  }
  const timer = { run, delay, due: now() + delay, repeats, ticksLeft: TICKS_OF_AN_INTERVAL }
  const id = start(run, delay)
  timers.set(id, timer)
  return id
}

function clearTimer(id: unknown): void {
  timers.delete(Number(id))
  real.clearTimeout(Number(id))
}

function cancelFrame(id: number): void {
  frames.delete(id)
  real.cancelAnimationFrame(id)
}

function runFrame(id: number): void {
  const callback = frames.get(id)
  cancelFrame(id)
  if (!isFrozen) callback?.(now())
}

function requestFrame(callback: FrameRequestCallback): number {
  const id = real.requestAnimationFrame(() => runFrame(id))
  frames.set(id, callback)
  return id
}

export function installClock(): void {
  const realNow = Date.now
  Date.now = () => realNow() + Math.round(skew)
  performance.now = now
  Object.assign(window, {
    Date: new Proxy(Date, {
      construct: (target, args, kind) => Reflect.construct(target, args.length > 0 ? args : [Date.now()], kind),
    }),
    setTimeout: (handler: TimerHandler, delay: unknown, ...args: unknown[]) => schedule(false, handler, delay, args),
    setInterval: (handler: TimerHandler, delay: unknown, ...args: unknown[]) => schedule(true, handler, delay, args),
    clearTimeout: clearTimer,
    clearInterval: clearTimer,
    requestAnimationFrame: requestFrame,
    cancelAnimationFrame: cancelFrame,
    requestIdleCallback: (callback: IdleRequestCallback) =>
      schedule(false, callback, 1, [{ didTimeout: false, timeRemaining: () => 50 }]),
    cancelIdleCallback: clearTimer,
  })
  Date.prototype.constructor = Date
}

function reporting(run: () => void): void {
  try {
    run()
  } catch (error) {
    reportError(error)
  }
}

const timersWithin = (horizon: number): Timer[] =>
  [...timers.values()].filter(({ delay, ticksLeft }) => delay <= horizon && ticksLeft > 0)

export const isWaiting = (horizon: number): boolean => timersWithin(horizon).length > 0

/** Runs the waiting frame, or else the next timer that was set for at most `horizon` ms. False if there is neither. */
export function fastForward(horizon: number): boolean {
  if (frames.size > 0 && framesLeft > 0) {
    framesLeft--
    skew += JUMP
    for (const id of Array.from(frames.keys())) reporting(() => runFrame(id))
    return true
  }
  const [next] = timersWithin(horizon).sort((a, b) => a.due - b.due)
  if (!next || timersLeft === 0) return false
  timersLeft--
  next.ticksLeft--
  skew += Math.max(next.due - now(), next.repeats ? JUMP : 0)
  reporting(next.run)
  return true
}

export function rewindClock(): void {
  // What is still running by now has no end, so fast-forwarding it again would be wasted.
  if (timersLeft === 0) for (const timer of timers.values()) timer.ticksLeft = 0
  framesLeft = frames.size > 0 && framesLeft === 0 ? 2 : FRAMES_AT_A_TIME
  timersLeft = TIMERS_AT_A_TIME
}

export function freezeClock(): void {
  isFrozen = true
}
