import { globals, spy } from '../globals.ts'
import { fastForward, real, rewindClock } from './clock.ts'
import { hasObservedChange } from './observers.ts'
import { isMotionAwaited, unnoticed } from './watch.ts'

const PAINTS_AT_A_TIME = 4
const SHORT = 100

const reading = new Set<unknown>()
let paintedChanges = -1
let isPaintNeeded = false
let paintsLeft = PAINTS_AT_A_TIME

/** A request counts as done when its headers are in, so its body is waited for here. */
export function watchResponses(): void {
  for (const method of ['text', 'json', 'blob', 'arrayBuffer']) {
    spy(Response.prototype, method, (_response, _args, body) => {
      const done = (): boolean => reading.delete(settled)
      const settled = (body as Promise<unknown>).then(done, done)
      reading.add(settled)
    })
  }
}

// One channel for good: a passing one may be collected with its message, and then nobody is called.
const channel = new MessageChannel()
const waiting: (() => void)[] = []
channel.port1.onmessage = () => waiting.shift()?.()

function nextTask(): Promise<void> {
  channel.port2.postMessage(0)
  return new Promise((resolve) => waiting.push(resolve))
}

/** Scroll and resize events, observers and the end of a transition all wait for a real frame. */
async function nextPaint(): Promise<void> {
  // A frame that is hidden or off screen gets none.
  await new Promise((resolve) => {
    real.requestAnimationFrame(resolve)
    if (window !== top) real.setTimeout(resolve, 50)
  })
  await nextTask()
}

/** Tells whether the page may be waiting for the end of any. */
function finishAnimations(): boolean {
  const running = globals.__unladenRecorder
    .roots()
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, playbackRate }) => playState === 'running' && playbackRate !== 0)
    .filter(({ effect }) => Number.isFinite(effect?.getComputedTiming().endTime))
  for (const animation of running) animation.finish()
  const isScripted = (animation: Animation): boolean =>
    !(animation instanceof CSSAnimation || animation instanceof CSSTransition)
  return running.length > 0 && (isMotionAwaited() || running.some(isScripted))
}

export function needPaint(): void {
  isPaintNeeded = true
}

export function rewind(): void {
  rewindClock()
  paintsLeft = PAINTS_AT_A_TIME
}

export async function advance(horizon: number): Promise<boolean> {
  let hasActed = false
  // Frames and short timers cannot be mistaken for a request's time limit, so they need not wait for the network.
  for (;;) {
    await nextTask()
    if (reading.size > 0) await Promise.all(reading)
    else if (!fastForward(SHORT) && !(await paint())) break
    hasActed = true
  }
  return hasActed || fastForward(horizon)
}

async function paint(): Promise<boolean> {
  const changes = globals.__unladenRecorder.changes()
  if ((changes === paintedChanges && !isPaintNeeded) || paintsLeft === 0) return false
  paintedChanges = changes
  const isEndAwaited = unnoticed(finishAnimations)
  if (!hasObservedChange() && !isEndAwaited && !isPaintNeeded) return false
  isPaintNeeded = false
  paintsLeft--
  await nextPaint()
  return true
}
