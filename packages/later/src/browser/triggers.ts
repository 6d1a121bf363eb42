// Asks for each on-demand script when its `data-when` comes true.
import type { Plan } from '../loader/instructions.ts'
import type { Loader, ScriptRequest } from './hooks.ts'
import { findScripts, planOf } from './tags.ts'

const loader = window.later as Loader

/** Holds the first click on a matching element until the script has run, and then replays it. */
function loadOnClick(selector: string, name: string, needs: string[]) {
  const { _released: released, _failures: failures, _requests: requests } = loader
  // A name that the page's code releases, such as consent, may never come. Our own names hold a space.
  const isOpen = (need: string) => !released.has(need) && !requests.has(need) && !/ |^dom$/.test(need)
  let holding = false
  const listener = (event: MouseEvent) => {
    const path = event.composedPath() as Element[]
    if (released.has(name) || failures.has(name) || !path.some((node) => node.matches?.(selector))) return
    const settled = loader.load(name).catch(() => {})
    if (needs.some(isOpen)) return
    event.preventDefault()
    event.stopImmediatePropagation()
    if (holding) return
    holding = true
    // In a task of its own, after the ready events that the script may have asked for.
    settled.then(() => setTimeout(() => path[0]!.dispatchEvent(new MouseEvent('click', event))))
  }
  try {
    document.querySelector(selector)
    addEventListener('click', listener, true)
  } catch (error) {
    loader.fail(name, error)
  }
}

function watch(tag: HTMLScriptElement, { name, needs, when, links: linked }: Plan, request: ScriptRequest) {
  const [, kind, argument] = when!.match(/(\w+):?([^]*)/) as [string, string, string]
  // The failure is raised as `later:error`; nobody holds this promise.
  const load = () => loader.load(name).catch(() => {})
  const template = tag.previousElementSibling as HTMLTemplateElement

  if (linked) {
    // Beside a router the template stays, for that may bring back a copy of this page.
    if (!template.dataset.laterOwn) template.remove()
    loader(request, () => {
      const links = template.content.cloneNode(true) as DocumentFragment
      const sheets = [...links.querySelectorAll<HTMLLinkElement>('[rel=stylesheet]')]
      Promise.all(sheets.map((sheet) => new Promise((done) => (sheet.onload = sheet.onerror = done)))).then(() =>
        loader.go(linked),
      )
      document.head.append(links)
    })
  }

  if (kind === 'interaction') loader('on interaction', load)
  if (kind === 'idle') loader('dom', () => (window.requestIdleCallback || setTimeout)(load))
  if (kind === 'click') loadOnClick(argument, name, needs)
  if (kind === 'load') {
    if (document.readyState === 'complete') load()
    else addEventListener('load', () => setTimeout(load))
  }
  if (kind === 'media') {
    const query = matchMedia(argument)
    // Before Safari 14, a query is no `EventTarget`.
    query.addListener(function onChange() {
      query.removeListener(onChange)
      load()
    })
    if (query.matches) load()
  }
  if (kind === 'visible') {
    loader('dom')
      .then(() => {
        // Safari before 12.1
        if (!window.IntersectionObserver) return void load()
        const observer = new IntersectionObserver((entries) => {
          if (entries.some((entry) => entry.isIntersecting)) {
            observer.disconnect()
            load()
          }
        })
        for (const element of document.querySelectorAll(argument)) observer.observe(element)
      })
      .catch((error) => loader.fail(name, error))
  }
}

if (!loader._watched) {
  loader._watched = true
  const scanCore = loader._scan
  const scan = () => {
    for (const tag of findScripts('script[type=later][data-later-plan]')) {
      const plan = planOf(tag)
      // A tag that the core has taken has a request, which all tags of that name share.
      const request = loader._requests.get(plan.name)
      if (plan.when && request && !request._watched) {
        request._watched = true
        watch(tag, plan, request)
      }
    }
  }
  const observer = new MutationObserver(scan)
  observer.observe(document, { childList: true, subtree: true })
  loader._scan = () => {
    scanCore()
    scan()
  }
  loader('dom', () => {
    observer.disconnect()
    scan()
  })
  for (const type of ['pointerdown', 'keydown', 'wheel', 'click']) {
    addEventListener(type, () => loader.go('on interaction'), true)
  }
}
