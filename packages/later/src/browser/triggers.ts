// Asks for each on-demand script when its `data-when` comes true.
import type { Loader } from './hooks.ts'

const loader = later as Loader

for (const type of ['pointerdown', 'keydown', 'wheel', 'click']) {
  addEventListener(type, () => loader.go('on interaction'), { once: true, capture: true })
}

loader._watch = (tag, name, [when, linked]) => {
  const [, kind, argument] = when.match(/(\w+):?(.*)/s) as [string, string, string]
  // The failure is raised as `later:error`; nobody holds this promise.
  const load = () => loader.load(name).catch(() => {})
  const template = tag.previousElementSibling as HTMLTemplateElement

  if (linked) {
    loader(tag, () => {
      const sheets = [...template.content.querySelectorAll<HTMLLinkElement>('[rel=stylesheet]')]
      const arrivals = sheets.map((sheet) => new Promise((done) => (sheet.onload = sheet.onerror = done)))
      Promise.all(arrivals).then(() => loader.go(linked))
      document.head.append(template.content)
      template.remove()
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
