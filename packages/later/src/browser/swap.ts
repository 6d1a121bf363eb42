// For a page that a router may swap into another. This part stands among the page's scripts, so it runs exactly when
// the router runs scripts; markup that merely turns up in the document is never run. It brings the loader along, since
// the page that is being left may have had none.
import { flatten, inMicrotask } from './compat.ts'
import type { Loader } from './hooks.ts'
import { isParsing } from './parser.ts'
import { findScripts, planOf } from './tags.ts'

type Script = HTMLScriptElement & { _known?: boolean }

const planned = (): Script[] => findScripts('script[data-later-plan]')
const isDuplicate = (a: Script, b: Script) => a !== b && a.src === b.src && a.text === b.text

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
  const plans = tags.map(planOf)
  const provided = flatten(plans.map(({ name, links }) => [name, links]))
  for (const [index, plan] of plans.entries()) {
    const { name, needs, release = name, links = name } = plan
    for (const known of [loader?._released, loader?._failures, loader?._requests]) {
      for (const key of [name, release, links]) known?.delete(key)
    }
    // Our own names hold a space. Those that came without their tag stand for what the router left behind.
    plan.needs = needs.filter((need) => provided.includes(need) || !need.includes(' '))
    // The tags that stay have numbers like these.
    if (/ \(\d+\)/.test(name)) plan.name = `${name} at ${performance.now()}`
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
      (tag) => head.includes(tag) && (tag.src || tag.text) && old.some((other) => isDuplicate(tag, other)),
    )
    for (const tag of repeated) tag.remove()
    const rest = fresh.filter((tag) => !repeated.includes(tag))
    renew(rest, window.later as Loader | undefined)
    installLoader()
    const loader = window.later as Loader
    for (const { name } of repeated.map(planOf)) if (!loader._requests.has(name)) loader.go(name)
  }
  for (const tag of fresh) tag._known = true
  window.later('dom', () => setTimeout(markKnown))
}

export default function swap(installLoader: (nonce: string | undefined) => void): void {
  const { nonce } = document.currentScript!
  const scope = window as { __laterSwap?: () => void }
  if (!scope.__laterSwap) {
    // Once the router has put all of its scripts in. The page's further runs of scripts call this again.
    scope.__laterSwap = () => inMicrotask(() => takeNewTags(() => installLoader(nonce)))
    // Inline code runs when the file before it has.
    const settle = ({ target }: Event) => target instanceof HTMLScriptElement && setTimeout(markKnown)
    for (const type of ['load', 'error']) document.addEventListener(type, settle, true)
  }
  scope.__laterSwap()
}
