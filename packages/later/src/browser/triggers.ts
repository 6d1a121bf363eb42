// Asks for each on-demand script when its `data-when` comes true.
import type { Demand, Plan } from '../loader/instructions.ts'
import type { Loader, Starter } from './hooks.ts'

const loader = window.later as Loader

function watch(tag: HTMLScriptElement, name: string, [when, linked]: Demand, starter: Starter) {
  const [, kind, argument] = when.match(/(\w+):?(.*)/s) as [string, string, string]
  // The failure is raised as `later:error`; nobody holds this promise.
  const load = () => loader.load(name).catch(() => {})
  const template = tag.previousElementSibling as HTMLTemplateElement

  if (linked) {
    loader(starter, () => {
      // The template stays, for a router may bring back a copy of this page.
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
  if (kind === 'media') {
    const query = matchMedia(argument)
    query.addEventListener('change', load, { once: true })
    if (query.matches) load()
  }
  if (kind === 'visible') {
    loader('dom')
      .then(() => {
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
    for (const tag of document.querySelectorAll<HTMLScriptElement>('script[type=later]')) {
      const [name, , , , , demand] = JSON.parse(tag.dataset.laterPlan!) as Plan
      // A tag that the core has taken has a starter, which all tags of that name share.
      const starter = loader._sets[2].get(name)
      if (demand && starter && !starter._watched) {
        starter._watched = true
        watch(tag, name, demand, starter)
      }
    }
  }
  const observer = new MutationObserver(scan)
  observer.observe(document, { childList: true, subtree: true })
  loader._scan = () => (scanCore(), scan())
  loader('dom', () => (observer.disconnect(), scan()))
  for (const type of ['pointerdown', 'keydown', 'wheel', 'click']) {
    addEventListener(type, () => loader.go('on interaction'), true)
  }
}
