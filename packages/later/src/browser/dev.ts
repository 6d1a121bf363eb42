// In dev only: says in the console what failed, and who still waits for what some seconds after load.
import type { Plan } from '../plan.ts'

const PATIENCE_MS = 3000

const loader = later as Later & { _dev?: boolean }
const calls: { who: string; names: string[] }[] = []

const isReleased = (name: string) => {
  let released = false
  loader(name, () => (released = true))
  return released
}

function reportOverdue(failed: Set<string>) {
  const inert = document.querySelectorAll<HTMLElement>('script[type=later]')
  const plans = [...inert].map((tag) => JSON.parse(tag.dataset.laterPlan!) as Plan)
  const onDemand = plans.filter(([, , , , , demand]) => demand)
  const scripts = plans
    .filter((plan) => !onDemand.includes(plan) && !failed.has(plan[0]))
    .map(([name, names]) => ({ who: `\`${name}\``, names }))

  const waiting = new Map<string, Set<string>>()
  for (const { who, names } of [...scripts, ...calls]) {
    for (const name of names) waiting.set(name, (waiting.get(name) ?? new Set<string>()).add(who))
  }
  for (const [name, waiters] of waiting) {
    if (isReleased(name) || failed.has(name)) continue
    const when = onDemand.find((plan) => plan[0] === name)?.[5]?.[0]
    const remedy = when
      ? `It loads on \`${when}\`, or with later.load().`
      : 'Check its spelling, or release it with later.go().'
    console.warn(`[unladen:later] \`${name}\` is still awaited by ${[...waiters].join(', ')}. ${remedy}`)
  }
}

if (!loader._dev) {
  loader._dev = true
  const failed = new Set<string>()

  window.later = new Proxy(loader, {
    apply(target, self, args) {
      const caller = new Error().stack?.match(/https?:[^\s)]+/g)?.[1] ?? 'a script'
      const names = [args[0]].flat().filter((name) => typeof name === 'string')
      calls.push({ who: `the call at ${caller}`, names })
      return Reflect.apply(target, self, args)
    },
  })

  addEventListener('later:error', ({ detail }) => {
    failed.add(detail.name)
    console.warn(`[unladen:later] \`${detail.name}\` will not be released.`, detail.error)
  })
  // These two hear the real events, since they listen before the part that holds them back.
  addEventListener('DOMContentLoaded', () => loader.go('vite preamble'), true)
  addEventListener('load', () => setTimeout(reportOverdue, PATIENCE_MS, failed), { capture: true, once: true })
}
