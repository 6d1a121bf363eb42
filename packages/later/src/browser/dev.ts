// In dev only: says in the console what failed, and who still waits for what some seconds after load. It is a script
// of its own, so that the loader has the same hash as in a build; and it comes first, so that it hears the real events.
import { findScripts, planOf } from './tags.ts'

const LONGEST_WAIT_MS = 3000

const calls: { who: string; names: string[] }[] = []
const failed = new Set<string>()

function reportOverdue(loader: Later) {
  const plans = findScripts('script[type=later][data-later-plan]').map(planOf)
  const triggers = new Map(plans.map(({ name, when }) => [name, when]))
  const scripts = plans
    .filter(({ name, when }) => !when && !failed.has(name))
    .map(({ name, needs }) => ({ who: `\`${name}\``, names: needs }))

  const waiting = new Map<string, Set<string>>()
  for (const { who, names } of [...scripts, ...calls]) {
    for (const name of names) waiting.set(name, (waiting.get(name) ?? new Set<string>()).add(who))
  }
  for (const [name, waiters] of waiting) {
    let released = false
    loader(name, () => (released = true))
    if (released || failed.has(name)) continue
    const when = triggers.get(name)
    const remedy = when
      ? `It loads on \`${when}\`, or with later.load().`
      : 'Check its spelling, or release it with later.go().'
    console.warn(`[unladen:later] \`${name}\` is still awaited by ${[...waiters].join(', ')}. ${remedy}`)
  }
}

function watch(loader: Later) {
  const value = new Proxy(loader, {
    apply(target, self, args) {
      const caller = new Error().stack?.match(/https?:[^\s)]+/g)?.[1] ?? 'a script'
      const names = [args[0]].flat().filter((name) => typeof name === 'string')
      // The triggers' own wait for the visitor is no fault.
      if (names[0] !== 'on interaction') calls.push({ who: `the call at ${caller}`, names })
      return Reflect.apply(target, self, args)
    },
  })
  Object.defineProperty(window, 'later', { configurable: true, writable: true, value })
}

if (typeof window.later !== 'function') {
  let loader: Later
  Object.defineProperty(window, 'later', {
    configurable: true,
    set(given) {
      loader = given
      watch(loader)
    },
  })
  addEventListener('later:error', ({ detail }) => {
    failed.add(detail.name)
    console.warn(`[unladen:later] \`${detail.name}\` will not be released.`, detail.error)
  })
  addEventListener('DOMContentLoaded', () => loader.go('vite preamble'), true)
  addEventListener('load', () => setTimeout(reportOverdue, LONGEST_WAIT_MS, loader), { capture: true, once: true })
}
