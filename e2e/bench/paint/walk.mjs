// A short walk that suits any page, and the computed styles of each state on the way.
import { whenIdle } from '../../support/page-loads.mjs'
import { readStyles } from '../../support/walk-twice.mjs'
import { slowDown } from './first-visit.mjs'
import { urlOf } from './hosts.mjs'
import { launchBrowserFor, startStandIn } from './stand-in.mjs'

const DESKTOP = { width: 1280, height: 720 }
const PHONE = { width: 390, height: 844 }
const CLICKS = 2
const QUIET_MS = 600
/** As in a `clip-path`, written in JSON. Charts make these ids of the time or by chance. */
const ID_IN_URL = /url\(\\"[^"#:]*#[^"]*"\)/g

/** Runs in the page. Gives the middle of the first control in view that has not been clicked and that nothing covers. */
function nextControl() {
  const controls =
    'button, summary, label[for], [role=button], [aria-expanded], [aria-haspopup], a:not([href]), a[href="#"]'
  window.clicked ??= new Set()
  for (const control of document.querySelectorAll(controls)) {
    if (window.clicked.has(control)) continue
    const { left, top, width, height } = control.getBoundingClientRect()
    const point = [left + width / 2, top + height / 2]
    const target = document.elementFromPoint(...point)
    if (!control.contains(target)) continue
    const leavesPage = target.closest('a[href]:not([href^="#"]), form button')
    if (leavesPage) continue
    window.clicked.add(control)
    return point
  }
}

/** Runs in the page. Scripts animate by changing the DOM. */
async function whenStill(quietMs) {
  await new Promise((resolve) => {
    let timer = setTimeout(resolve, quietMs)
    setTimeout(resolve, 10 * quietMs)
    new MutationObserver(() => {
      clearTimeout(timer)
      timer = setTimeout(resolve, quietMs)
    }).observe(document, { subtree: true, childList: true, attributes: true })
  })
}

/** Runs in the page. Chromium reports an `auto` margin as 0 for a box whose layout it has reused. */
async function layOutAfresh() {
  await document.fonts.ready
  const top = scrollY
  const hiding = document.documentElement.animate({ display: ['none', 'none'] }, 1000)
  document.body.getBoundingClientRect()
  hiding.cancel()
  scrollTo({ top, behavior: 'instant' })
}

/** Runs in the page. An endless animation is at another point on each walk. */
function rewindEndlessAnimations() {
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) continue
    animation.pause()
    animation.currentTime = 0
  }
}

async function walk(tab, url) {
  const states = []
  async function note(state) {
    await tab.evaluate(whenIdle)
    await tab.evaluate(whenStill, QUIET_MS)
    await tab.evaluate(layOutAfresh)
    await tab.evaluate(rewindEndlessAnimations)
    const styles = await tab.evaluate(readStyles)
    states.push({ state, ...JSON.parse(styles.replaceAll(ID_IN_URL, 'url(#)')) })
  }
  async function open(device, viewport) {
    await tab.setViewportSize(viewport)
    await tab.goto(url, { waitUntil: 'networkidle' })
    await note(`${device}, loaded`)
  }
  async function clickControls(device) {
    for (let count = 1; count <= CLICKS; count++) {
      const point = await tab.evaluate(nextControl)
      if (!point) return
      await tab.mouse.click(...point)
      await note(`${device}, click ${count}`)
    }
  }

  await open('desktop', DESKTOP)
  await tab.keyboard.press('Tab')
  await note('desktop, Tab')
  await clickControls('desktop')
  await tab.evaluate(() => scrollTo({ top: document.documentElement.scrollHeight, behavior: 'instant' }))
  await note('desktop, scrolled')
  await tab.goto('about:blank')
  await open('phone', PHONE)
  await clickControls('phone')
  return states
}

/** Gives each state as `{ state, names, boxes }`. */
export async function walkSite(folder, page) {
  const standIn = await startStandIn()
  standIn.host(folder)
  const browser = await launchBrowserFor(standIn)
  try {
    const tab = await browser.newPage({ reducedMotion: 'reduce' })
    tab.setDefaultTimeout(120_000)
    // At full speed, a script that measures text runs before its font arrives on one walk, and after on the next.
    await slowDown(tab)
    return await walk(tab, urlOf(page))
  } finally {
    await browser.close()
    standIn.close()
  }
}
