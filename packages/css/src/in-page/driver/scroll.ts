import { type Gesture, scrollTo } from './gestures.ts'
import { unnoticed } from './watch.ts'

const scrolls = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(element).overflowY)

/** Takes the page and each pane that scrolls to its end, in at most `most` steps, and back. */
export function* scrolling(most: number): Generator<Gesture> {
  const panes = unnoticed(() => [...document.querySelectorAll('body, body *')].filter(scrolls))
  for (const pane of [document.scrollingElement ?? document.documentElement, ...panes.slice(0, most)]) {
    const screen = unnoticed(() => Math.max(pane.clientHeight, pane.scrollHeight / most))
    for (let count = 1; count <= most && (count - 1) * screen < pane.scrollHeight - screen; count++) {
      yield () => scrollTo(pane, count * screen)
    }
    if (pane.scrollTop > 0) yield () => scrollTo(pane, 0)
  }
}
