// A blocking script has run before anything below it can be clicked, and may rely on that to confirm or to cancel.
// This part holds such a click, or the sending of a form, and replays it once the scripts above have had their turn.
import type { Plan } from '../loader/instructions.ts'
import type { Loader } from './hooks.ts'
import { isParsing } from './parser.ts'

const CONTROLS = 'a[href],button,input[type=submit],input[type=image],input[type=button],[onclick]'

const loader = window.later as Loader
const [released] = loader._sets
/** The steps of the scripts that used to block. */
const steps = JSON.parse(document.currentScript!.dataset.steps!) as string[]
/** Only the visitor's last action is replayed, so that an impatient one sends nothing twice. */
let pending: Event | undefined

function stepsAbove(element: Element): string[] {
  return [...document.querySelectorAll<HTMLElement>('script[data-later-plan]')]
    .filter((tag) => tag.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
    .map((tag) => (JSON.parse(tag.dataset.laterPlan!) as Plan)[3]!)
    .filter((step) => steps.includes(step) && !released.has(step))
}

/** A link that opens a tab could meet the popup blocker when it is replayed, so it takes more to be held. */
function mayBeHandled(control: Element, event: MouseEvent): boolean {
  if (!control.matches('a')) return true
  const opensTab = control.matches('[target=_blank]') || event.ctrlKey || event.metaKey || event.shiftKey
  const hook = opensTab ? /^(?:data-|on)/ : /^(?:data-|on|class|id)/
  return control.getAttributeNames().some((name) => hook.test(name))
}

function hold(event: Event) {
  // What a running script does is in order already.
  if (document.currentScript) return
  const target = event.target as Element
  const path = event.composedPath() as Element[]
  const origin = path[0]!
  const isClick = event.type === 'click'
  const control = path.find((node) => node.matches?.(CONTROLS))
  if (isClick && !(control && mayBeHandled(control, event as MouseEvent))) return
  const awaited = stepsAbove(target)
  if (awaited.length === 0) return

  event.preventDefault()
  event.stopImmediatePropagation()
  pending = event
  const replay = () => {
    if (pending !== event) return
    if (isClick) origin.dispatchEvent(new MouseEvent('click', event))
    else HTMLFormElement.prototype.requestSubmit.call(target, (event as SubmitEvent).submitter)
  }
  // In a task of its own, after the ready events and the inline scripts that were waiting too.
  loader(awaited, () => setTimeout(replay))
}

if (isParsing()) {
  for (const type of ['click', 'submit']) {
    addEventListener(type, hold, true)
    loader(steps, () => removeEventListener(type, hold, true))
  }
}
