// For a page that a router may swap into another. This part stands among the page's scripts, so it runs exactly when
// the router runs scripts; markup that merely turns up in the document is never run. It brings the loader along, since
// the page that is being left may have had none.
import type { Plan } from '../loader/instructions.ts'
import type { Loader } from './hooks.ts'
import { isParsing } from './parser.ts'

type Script = HTMLScriptElement & { _known?: boolean }

const planned = () => [...document.querySelectorAll<Script>('script[data-later-plan]')]
const planOf = (tag: Script) => JSON.parse(tag.dataset.laterPlan!) as Plan
const isTwin = (a: Script, b: Script) => a !== b && a.src === b.src && a.text === b.text

/** A router that keeps a copy of the body for the way back must find inert tags there, or they would run in any order. */
function markKnown() {
  for (const tag of planned()) {
    // A live tag is one that the loader has made or run.
    if (tag.type !== 'later') tag._known = true
    if (tag._known && tag.parentNode !== document.head) tag.type = 'later'
  }
}

/** Makes the loader take these tags for new, whatever names the pages before have used. */
function renew(tags: Script[], loader: Partial<Loader> | undefined) {
  const visit = ` at ${performance.now()}`
  const plans = tags.map(planOf)
  const provided = plans.flatMap(([name, , , , , demand]) => [name, demand?.[1]])
  const steps = plans.map(([, , , step]) => step)
  for (const [index, plan] of plans.entries()) {
    const [name, needs, , step, release, demand] = plan
    for (const set of loader?._sets ?? [])
      for (const key of [name, release ?? name, demand?.[1] ?? name]) set.delete(key)
    // Our own names hold a space. Those that came without their tag stand for what the router left behind.
    plan[1] = needs.flatMap((need) =>
      steps.includes(need) ? need + visit : provided.includes(need) || !need.includes(' ') ? need : [],
    )
    // A file of the page before may still arrive and end its step, and the tags that stay have numbers like these.
    if (/ \(\d+\)/.test(name)) plan[0] = name + visit
    if (step) plan[3] = step + visit
    tags[index]!.dataset.laterPlan = JSON.stringify(plan)
  }
}

function takeNewTags(installLoader: () => void) {
  const fresh = planned().filter((tag) => tag.type === 'later' && !tag._known)
  if (!isParsing()) {
    // What the head already holds has run, and a router does not run it again.
    const head = [...document.head.querySelectorAll<Script>('script')]
    const old = head.filter((tag) => !fresh.includes(tag))
    const repeated = fresh.filter(
      (tag) => head.includes(tag) && (tag.src || tag.text) && old.some((other) => isTwin(tag, other)),
    )
    for (const tag of repeated) tag.remove()
    const rest = fresh.filter((tag) => !repeated.includes(tag))
    renew(rest, window.later as Loader | undefined)
    installLoader()
    const loader = window.later as Loader
    for (const [name] of repeated.map(planOf)) if (!loader._sets[2].has(name)) loader.go(name)
  }
  for (const tag of fresh) tag._known = true
  window.later('dom', () => setTimeout(markKnown))
}

export default function swap(installLoader: (nonce: string | undefined) => void): void {
  const { nonce } = document.currentScript!
  const scope = window as { __laterSwap?: () => void }
  if (!scope.__laterSwap) {
    // Once the router has put all of its scripts in. The page's further runs of scripts call this again.
    scope.__laterSwap = () => queueMicrotask(() => takeNewTags(() => installLoader(nonce)))
    // Inline code runs when the file before it has.
    const settle = ({ target }: Event) => target instanceof HTMLScriptElement && setTimeout(markKnown)
    for (const type of ['load', 'error']) document.addEventListener(type, settle, true)
  }
  scope.__laterSwap()
}
