// The loader. It is inlined in every page that uses it and has 960 bytes gzipped to live in, hence one closure.
import type { Plan } from '../loader/instructions.ts'
import type { Loader } from './hooks.ts'

/** A tag stands for the demand for its script; nothing stands for the step of a script that has none. */
type Name = string | HTMLScriptElement | null | undefined
type Script = HTMLScriptElement & { error?: string }

// An element with id="later" is a global of that name too, but no function.
if (typeof later === 'function') {
  // A second copy may come with a fragment that is added after parsing, when nothing watches for tags.
  ;(later as Loader)._scan()
} else {
  const released = new Set<Name>()
  const failures = new Map<Name, unknown>()
  const starters = new Map<string, (onDemand?: unknown) => void>()
  const waiters = new Set<() => void>()
  const nonce = document.currentScript!.nonce
  let parsed: boolean

  // A waiter with no `failed` outlives a failure, which `load` may yet mend.
  const wait = (names: Name[], run: () => void, failed?: (error: unknown) => void) => {
    const check = () => {
      try {
        if (names.every((name) => released.has(name)) && waiters.delete(check)) run()
        for (const name of names) if (failures.has(name) && failed && waiters.delete(check)) failed(failures.get(name))
      } catch (error) {
        // In a task of its own, or the script that called `go` would be blamed.
        setTimeout(() => {
          throw error
        })
      }
    }
    waiters.add(check)
    check()
  }

  const notify = () => {
    for (const check of waiters) check()
  }

  const go = (name: Name) => {
    if (!failures.has(name)) released.add(name)
    notify()
  }

  const fail = (name: string, error: unknown) => {
    if (!released.has(name) && !failures.has(name)) {
      failures.set(name, error)
      dispatchEvent(new CustomEvent('later:error', { detail: { name, error } }))
      notify()
    }
  }

  const add = (tag: HTMLScriptElement, [name, needs, type = '', step, release = name, demand]: Plan) => {
    let starts = 0
    const failed = (cause: unknown) => {
      fail(name, Error(name + ' failed: ' + cause))
      go(step)
    }
    const broke = (cause: unknown) => {
      // The browser remembers a failed module by its URL, so the next try needs another.
      if (type === 'module') tag.src += '#'
      failed(cause)
    }
    const run = () => {
      const script: Script = document.createElement('script')
      const ran = () => {
        if (script.error) broke(script.error)
        // `load` comes before a top-level await has ended. Importing the same URL waits, and runs nothing twice.
        else if (type === 'module') import(script.src).then(() => go(release), broke)
        else go(release)
        go(step)
      }
      for (const attribute of tag.attributes) script.setAttributeNode(attribute.cloneNode() as Attr)
      script.type = type
      script.nonce = tag.nonce
      script.text = tag.text
      script.addEventListener('load', ran)
      script.addEventListener('error', () => broke(script.src))
      if (tag.isConnected) tag.replaceWith(script)
      else document.head.append(script)
      if (!script.src) ran()
    }
    const start = (onDemand?: unknown) => {
      if (failures.delete(name) || !starts) {
        starts++
        go(tag)
        if (onDemand) for (const need of needs) starters.get(need)?.(onDemand)
        wait(needs, run, failed)
      }
    }
    if (!starters.has(name)) {
      starters.set(name, start)
      if (demand) loader._watch(tag, name, demand)
      else start()
    }
  }

  const scan = () => {
    for (const tag of document.querySelectorAll<HTMLScriptElement>('script[type=later]')) {
      // Markup without the page's nonce must not gain trust through us. Code with nothing after it may be half read.
      if ((!nonce || tag.nonce === nonce) && (parsed || tag.src || tag.nextSibling))
        add(tag, JSON.parse(tag.dataset.laterPlan!))
    }
  }
  const observer = new MutationObserver(scan)
  const endParsing = () => {
    parsed = true
    observer.disconnect()
    scan()
    go('dom')
  }

  const loader = (window.later = ((names: Name | Name[], run?: () => void) =>
    run
      ? wait([names].flat(), run)
      : new Promise<void>((run, failed) => wait([names].flat(), run, failed))) as unknown as Loader)
  loader.go = go
  loader.fail = fail
  loader._scan = scan
  loader.load = (name) => {
    // What is no name yet may become one further down the page, unless it is plainly a URL.
    wait(starters.has(name) || name.includes('/') ? [] : ['dom'], () => {
      const script = document.createElement('script')
      script.src = name
      script.nonce = nonce
      if (!released.has(name)) {
        add(script, [name, []])
        starters.get(name)!(script)
      }
    })
    return loader(name)
  }

  observer.observe(document, { childList: true, subtree: true })
  addEventListener('readystatechange', endParsing, true)
  // A script that throws still fires `load`.
  addEventListener('error', (event) => {
    if (document.currentScript) (document.currentScript as Script).error = event.message
  })
  // The first loader may itself come with a fragment.
  if (document.readyState !== 'loading') endParsing()
}
