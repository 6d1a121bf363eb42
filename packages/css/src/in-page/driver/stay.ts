interface NavigateEvent extends Event {
  destination: { sameDocument: boolean }
}

const nothing = (): null => null

/** Keeps the page where it is, whatever is clicked, and answers its dialogs with yes. */
export function stayOnPage(): void {
  // Frames are free to load what the page points them at.
  const { navigation } = window as unknown as { navigation?: EventTarget }
  if (window === top) {
    navigation?.addEventListener('navigate', (event) => {
      if (!(event as NavigateEvent).destination.sameDocument) event.preventDefault()
    })
  }
  for (const type of ['click', 'submit']) {
    addEventListener(type, (event) => {
      const opensWindow = (node: EventTarget): boolean =>
        node instanceof Element && node.matches('a[target=_blank i], form[target=_blank i], a[download], [type=file i]')
      if (event.composedPath().some(opensWindow)) event.preventDefault()
    })
  }
  Object.assign(History.prototype, { back: nothing, forward: nothing, go: nothing })
  Object.assign(window, { open: nothing, close: nothing, print: nothing, alert: nothing })
  Object.assign(window, { confirm: () => true, prompt: () => 'text' })
}

/** The same page must give the same evidence each time. */
export function seedRandom(): void {
  let state = 1
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}
