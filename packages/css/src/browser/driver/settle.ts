import { globals, spy } from '../globals.ts'
import { hurry, real, rewindClock } from './clock.ts'

const PAINTS_AT_A_TIME = 4
const SHORT = 100

const reading = new Set<unknown>()
let paintedChanges = -1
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

function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = resolve))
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

function finishAnimations(): void {
  for (const animation of globals.__unladenRecorder.roots().flatMap((root) => root.getAnimations())) {
    const isFinite = Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0
    if (isFinite && animation.playState === 'running') animation.finish()
  }
}

export function needPaint(): void {
  paintedChanges = -1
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
    else if (!hurry(SHORT) && !(await paint())) break
    hasActed = true
  }
  return hasActed || hurry(horizon)
}

async function paint(): Promise<boolean> {
  const changes = globals.__unladenRecorder.changes()
  if (changes === paintedChanges || paintsLeft === 0) return false
  paintedChanges = changes
  paintsLeft--
  finishAnimations()
  await nextPaint()
  return true
}
