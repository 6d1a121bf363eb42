// Consent tools block a script by removing its tag, or by giving it another type, as the parser adds it. This part
// keeps the loader from running such a tag, and runs it when the tool puts it back.
import type { Plan } from '../loader/instructions.ts'
import { inMicrotask } from './compat.ts'
import type { Loader } from './hooks.ts'
import { isParsing } from './parser.ts'
import { copyScript, isInert } from './tags.ts'

type Script = HTMLScriptElement

interface Watched {
  plan: Plan
  /** Whether the page's other observers have seen the tag. */
  seen?: boolean
  /** The nodes that stood beside it when it was removed. */
  neighbours?: (Node | null)[]
}

const loader = window.later as Loader
const waiting = new Map<Script, Watched>()
const blocked = new Map<Script, Plan>()

/** A tag that went with all around it was not singled out: a script above has redrawn that part of the page. */
function isBlocked(tag: Script, { seen, neighbours }: Watched) {
  const isRemoved = !tag.isConnected && (!seen || neighbours?.some((node) => node?.isConnected))
  return isRemoved || !isInert(tag)
}

function block(tag: Script, plan: Plan) {
  waiting.delete(tag)
  blocked.set(tag, plan)
  loader.fail(plan.name, Error(`${plan.name} was blocked by the page`))
}

function watch(tag: Script, plan: Plan) {
  const watched: Watched = { plan }
  waiting.set(tag, watched)
  const check = () => {
    if (isBlocked(tag, watched)) block(tag, plan)
    watched.seen = true
  }
  // All observers are called within one microtask. In the next, the `observed` part makes the tag inert again.
  inMicrotask(() => inMicrotask(check))
}

/** A tool that lifts its block restores the type that it found, which is ours, and which no browser runs. */
function revive(tag: Script, original: Script, { name, type, release = name }: Plan) {
  const live = copyScript(tag)
  const ran = () => {
    loader._failures.delete(name)
    loader.go(release)
  }
  blocked.delete(original)
  live.type = type ?? ''
  live.addEventListener('load', ran)
  tag.replaceWith(live)
  if (!live.src) ran()
}

function add(tag: Script) {
  for (const [original, plan] of blocked) {
    if (original.src === tag.src && original.text === tag.text) return revive(tag, original, plan)
  }
  const plan = tag.dataset.laterPlan
  if (plan && !parsed && !waiting.has(tag)) watch(tag, JSON.parse(plan))
}

function note(records: MutationRecord[]) {
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    for (const node of addedNodes) if (isInert(node)) add(node as Script)
    for (const node of removedNodes) {
      const watched = waiting.get(node as Script)
      if (watched) watched.neighbours = [previousSibling, nextSibling]
    }
  }
  if (parsed && waiting.size + blocked.size === 0) observer.disconnect()
}

const observer = new MutationObserver(note)
let parsed = false

// A router may bring this part again, with the head of another page.
if (!loader._holds && isParsing()) {
  observer.observe(document, { childList: true, subtree: true })
  loader('dom', () => {
    note(observer.takeRecords())
    parsed = true
  })
  loader._holds = (tag, run) => {
    note(observer.takeRecords())
    const watched = waiting.get(tag)
    if (!watched) {
      if (blocked.has(tag)) block(tag, blocked.get(tag)!)
      return blocked.has(tag)
    }
    if (!watched.seen) inMicrotask(run)
    else if (isBlocked(tag, watched)) block(tag, watched.plan)
    else return !waiting.delete(tag)
    return true
  }
}
