// The loader. It is inlined in every page that uses it and has 1 kB gzipped to live in, hence one closure.
import type { Plan } from '../loader/instructions.ts'
import type { Loader, Name } from './hooks.ts'

/** Filled in when this file is minified: its tag's nonce, or that of the swap part which runs it. */
declare const NONCE: string

type Script = HTMLScriptElement & { error?: string }

// The page may have a variable named `later`, or an element with that id.
if ((window.later as Partial<Loader>)?._scan) {
  // A second copy may come with a fragment that is added after parsing, when nothing watches for tags.
  ;(window.later as Loader)._scan()
} else {
  const released = new Set<Name>()
  const nonce = NONCE
  const starters = new Map<Name, (onDemand?: unknown) => void>()
  const waiters = new Set<() => void>()
  const failures = new Map<Name, unknown>()

  // A waiter with no `failed` outlives a failure, which `load` may yet recover from.
  const wait = (names: Name[], run: () => void, failed?: (error: unknown) => void) => {
    const check = () => {
      try {
        if (names.every((name) => released.has(name)) && waiters.delete(check)) run()
        for (const name of names) if (failed && failures.has(name) && waiters.delete(check)) failed(failures.get(name))
      } catch (error) {
        if (failed) failed(error)
        // In a task of its own, or the script that called `go` would be blamed.
        else
          setTimeout(() => {
            throw error
          })
      }
    }
    waiters.add(check)
    check()
  }

  const go = (name: Name) => {
    if (!failures.has(name)) released.add(name)
    for (const check of waiters) check()
  }

  const fail = (name: string, error: unknown) => {
    if (!released.has(name) && !failures.has(name)) {
      failures.set(name, error)
      dispatchEvent(new CustomEvent('later:error', { detail: { error, name } }))
      // Any name but this one, which a listener may have retried, has the waiters look again.
      go(failures)
    }
  }

  /** @param inPlace Whether the tag itself can still run. One that came through `innerHTML` never can. */
  const add = (tag: Script, [name, needs, type = '', step, release = name, demand]: Plan, inPlace: unknown) => {
    const failed = (cause: unknown) => {
      fail(name, Error(name + ' failed: ' + cause))
      go(step)
    }
    const run = () => {
      if (loader._holds?.(tag, run)) return
      // Trusted Types allow the tag that the parser made, and a clone if it is of a file. Firefox has by now taken the
      // tag itself for a classic script.
      const script: Script = inPlace ? (type ? (tag.cloneNode() as Script) : tag) : document.createElement('script')
      const ran = () => {
        if (script.error) failed(script.error)
        // `load` comes before a top-level await has ended. Importing the same URL waits, and runs nothing twice.
        else if (type) import(script.src).then(() => go(release), failed)
        else go(release)
        go(step)
      }
      if (!inPlace) {
        for (const attribute of tag.attributes) script.setAttributeNode(attribute.cloneNode() as Attr)
        script.text = tag.text
        script.nonce = tag.nonce
        // The browser remembers a failed module by its URL, so the next try needs another.
        if (type === tag.type && type) script.src += '#'
      }
      script.type = type
      script.addEventListener('error', () => failed(tag.src))
      inPlace = 0
      script.addEventListener('load', ran)
      addEventListener('error', (event) => {
        // A script that throws still fires `load`. In WebKit, importing a module that has thrown may even succeed.
        if (script.src === event.filename || script === document.currentScript) script.error = event.message
        // WebKit tells of a module's syntax error here alone, and it may lie in any of its imports.
        if (type && !failures.has(name)) import(script.src).catch(failed)
      })
      if (tag.isConnected) tag.replaceWith(script)
      else document.head.append(script)
      tag = script
      if (!tag.src) ran()
    }
    const start = (onDemand?: unknown) => {
      if (failures.delete(name) || !released.has(start)) {
        go(start)
        for (const need of needs) if (onDemand) starters.get(need)?.(onDemand)
        wait(needs, run, failed)
      }
    }
    if (!starters.has(name)) {
      starters.set(name, start)
      if (!demand) start()
    }
  }

  /** @param parsed What the parser has added; its last event when it is done; or nothing, for a fragment. */
  const scan = (parsed?: MutationRecord[] | (Event & { 0?: never })) => {
    for (const tag of document.querySelectorAll<HTMLScriptElement>('script[type=later][data-later-plan]')) {
      // Markup without the page's nonce must not gain trust through us. Code with nothing after it may be half read.
      if ((!nonce || tag.nonce === nonce) && (!parsed?.[0] || tag.nextSibling || tag.src))
        add(tag, JSON.parse(tag.dataset.laterPlan!), parsed)
    }
  }
  const observer = new MutationObserver(scan)
  const endParsing = (event?: Event) => {
    observer.disconnect()
    scan(event)
    go('dom')
  }

  const loader = (window.later = ((names: Name | Name[], run?: () => void) =>
    run
      ? wait([names].flat(), run)
      : new Promise<void>((run, failed) => wait([names].flat(), run, failed))) as unknown as Loader)
  loader.fail = fail
  loader._scan = scan
  loader._sets = [released, failures, starters]
  loader.go = go
  loader.load = (name) => {
    // What is no name yet may become one further down the page, unless it is plainly a URL.
    wait(
      /\//.test(name) || starters.has(name) ? [] : ['dom'],
      () => {
        if (!released.has(name)) {
          const script = document.createElement('script')
          if (!starters.has(name)) {
            script.src = name
            script.nonce = nonce
            add(script, [name, []], script)
          }
          starters.get(name)!(script)
        }
      },
      (error) => fail(name, error),
    )
    return loader(name)
  }

  observer.observe(document, { childList: true, subtree: true })
  addEventListener('readystatechange', endParsing, true)
  // The first loader may itself come with a fragment. The states after `loading` sort before it.
  if (document.readyState < 'l') endParsing()
}
