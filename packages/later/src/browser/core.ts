// The global `later`: names, and the scripts that wait for them.
import type { Plan } from '../loader/instructions.ts'
import { flatten } from './compat.ts'
import type { Loader, Name, ScriptRequest } from './hooks.ts'
import { isParsing } from './parser.ts'
import { canRunInertTag, copyScript, findScripts, planOf, removeOwnLinksOnArrival, removeOwnScripts } from './tags.ts'

/** Filled in when this file is minified: its tag's nonce, or that of the swap part which runs it. */
declare const NONCE: string

type Script = HTMLScriptElement
type OnFailure = (error: unknown) => void

const nonce = NONCE
const released = new Set<Name>()
const failures = new Map<Name, unknown>()
const requests = new Map<Name, ScriptRequest>()
const waiters = new Set<() => void>()

/** A waiter with no `onFailure` outlives a failure, which `load` may yet recover from. */
function wait(names: Name[], run: () => void, onFailure?: OnFailure) {
  const check = () => {
    const failed = names.find((name) => failures.has(name))
    if (failed !== undefined && onFailure) {
      waiters.delete(check)
      onFailure(failures.get(failed))
    } else if (names.every((name) => released.has(name))) {
      waiters.delete(check)
      attempt(run, onFailure)
    }
  }
  waiters.add(check)
  check()
}

function attempt(run: () => void, onFailure: OnFailure = report) {
  try {
    run()
  } catch (error) {
    onFailure(error)
  }
}

/** In a task of its own, or the script that called `go` would be blamed. */
function report(error: unknown) {
  setTimeout(() => {
    throw error
  })
}

function notify() {
  for (const check of waiters) check()
}

function go(name: Name) {
  if (!failures.has(name)) released.add(name)
  notify()
}

function fail(name: string, error: unknown) {
  if (released.has(name) || failures.has(name)) return
  failures.set(name, error)
  dispatchEvent(new CustomEvent('later:error', { detail: { error, name } }))
  notify()
}

const failScript = (name: string, cause: unknown) => fail(name, Error(`${name} failed: ${cause}`))

/** Releases or fails a script's name by how it runs. Returns the function to call when inline code has run. */
function watchOutcome(script: Script, { name, type, release = name }: Plan) {
  const failed = (cause: unknown) => failScript(name, cause)
  let thrown: string | undefined
  const ran = () => {
    if (thrown) failed(thrown)
    // `load` comes before a top-level await has ended. Importing the same URL waits, and runs nothing twice.
    else if (type && loader._import) loader._import(script.src).then(() => go(release), failed)
    else go(release)
  }
  script.addEventListener('load', ran)
  script.addEventListener('error', () => failed(script.src))
  addEventListener('error', (event) => {
    // A script that throws still fires `load`. In WebKit, importing a module that has thrown may even succeed.
    if (script.src === event.filename || script === document.currentScript) thrown = event.message
    // WebKit tells of a module's syntax error here alone, and it may lie in any of its imports.
    if (type && !failures.has(name)) loader._import?.(script.src).catch(failed)
  })
  return ran
}

/** Trusted Types allow the tag that the parser made, and a clone if it is of a file. */
function scriptToRun(tag: Script, { type }: Plan, canRun: boolean): Script {
  // Firefox has by now taken the tag itself for a classic script.
  if (canRun && canRunInertTag()) return type ? (tag.cloneNode() as Script) : tag
  const copy = copyScript(tag)
  // The browser remembers a failed module by its URL, so the next try needs another.
  if (tag.type === 'module') copy.src += '#'
  return copy
}

/** @param canRun Whether the tag itself can still run. */
function register(tag: Script, plan: Plan, canRun: boolean) {
  const { name, needs, type = '', when } = plan
  if (requests.has(name)) return

  const failed = (cause: unknown) => failScript(name, cause)
  const run = () => {
    if (loader._holds?.(tag, run)) return
    const script = scriptToRun(tag, plan, canRun)
    const ran = watchOutcome(script, plan)
    script.type = type
    const previous = tag
    tag = script
    canRun = false
    if (previous.isConnected) previous.replaceWith(script)
    else document.head.append(script)
    if (!script.src) ran()
  }
  const runWithStyles = () => {
    if (document.unladenStyles) document.unladenStyles.then(run).catch(failed)
    else run()
  }
  const start: ScriptRequest = (onDemand) => {
    const isRetry = failures.delete(name)
    if (released.has(start) && !isRetry) return
    go(start)
    if (onDemand) for (const need of needs) requests.get(need)?.(true)
    wait(needs, runWithStyles, failed)
  }
  requests.set(name, start)

  if (tag.type !== 'later' && tag.defer) {
    // The browser runs this one. Only another try is ours.
    canRun = false
    released.add(start)
    watchOutcome(tag, plan)
  } else if (!when) start()
}

/** @param byParser Whether the parser has added the tags, and not a router. */
function scan(byParser = false) {
  for (const tag of findScripts('script[data-later-plan][type=later],script[data-later-plan][defer]:not([async])')) {
    // Markup without the page's nonce must not gain trust through us.
    const isTrusted = !nonce || tag.nonce === nonce
    // Code with nothing after it may be half read.
    const isWhole = tag.src || tag.nextSibling || !isParsing()
    if (isTrusted && isWhole) register(tag, planOf(tag), byParser)
  }
}

function load(name: string) {
  const ask = () => {
    if (released.has(name)) return
    if (!requests.has(name)) {
      const script = document.createElement('script')
      script.src = name
      script.nonce = nonce
      register(script, { name, needs: [] }, true)
    }
    requests.get(name)!(true)
  }
  // What is no name yet may become one further down the page, unless it is plainly a URL.
  const isKnown = requests.has(name) || /\//.test(name)
  wait(isKnown ? [] : ['dom'], ask, (error) => fail(name, error))
  return loader(name)
}

function later(names: Name | Name[], run?: () => void) {
  const list = flatten([names])
  return run ? wait(list, run) : new Promise<void>((resolve, reject) => wait(list, resolve, reject))
}

const loader = Object.assign(later, {
  go,
  fail,
  load,
  _scan: scan,
  _released: released,
  _failures: failures,
  _requests: requests,
}) as Loader

function install() {
  const observer = new MutationObserver(() => scan(true))
  const endParsing = (byParser: boolean) => {
    observer.disconnect()
    scan(byParser)
    removeOwnScripts()
    go('dom')
  }
  window.later = loader
  removeOwnLinksOnArrival()
  // The first loader may come with a fragment, or be the fallback of a server's page.
  if (!isParsing()) return endParsing(false)
  observer.observe(document, { childList: true, subtree: true })
  addEventListener('readystatechange', () => endParsing(true), { capture: true, once: true })
}

// The page may have a variable named `later`, or an element with that id.
const first = window.later as Partial<Loader> | undefined
// A second copy may come with a fragment that is added after parsing, when nothing watches for tags.
if (first?._scan) first._scan()
else install()
