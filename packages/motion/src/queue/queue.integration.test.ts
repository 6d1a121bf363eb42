import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { getRenderingQueue } from '../index.ts'

async function bundle(output) {
  const input = fileURLToPath(new URL('../index.ts', import.meta.url))
  return (await build({ input, write: false, output: { minify: true, ...output } })).output[0].code
}

test('is under 500 bytes, minified and gzipped', async () => {
  expect(gzipSync(await bundle({ format: 'es' })).length).toBeLessThan(500)
})

test('does nothing on a server', async () => {
  const queue = getRenderingQueue()
  let runs = 0
  queue.push(() => runs++)
  queue.read(() => runs++)
  await new Promise(setImmediate)
  queue.empty()
  expect(runs).toBe(0)
})

describe('in Chromium', () => {
  let browser, page
  beforeAll(async () => {
    browser = await launchBrowser()
    page = await browser.newPage()
    await page.setContent('<div id="box" style="width: 10px; height: 10px"></div>')
    await page.addScriptTag({ content: await bundle({ format: 'iife', name: 'motion' }) })
    await page.evaluate(() => {
      const request = requestAnimationFrame
      window.frame = () => new Promise(request)
      window.requestAnimationFrame = (callback) => (window.requests++, request(callback))
      window.say = (word) => () => log.push(word)
    })
  })
  beforeEach(() => page.evaluate(() => void Object.assign(window, { log: [], requests: 0 })))
  afterAll(() => browser?.close())

  test('a burst of pointer events through lastOne gives one write a frame, at the last position', async () => {
    await page.evaluate(() => {
      const queue = motion.getRenderingQueue(motion.lastOne)
      window.events = 0
      // Frames are counted, since two may have the same timestamp.
      let frames = 0
      window.isCounting = true
      const count = () => {
        frames++
        if (window.isCounting) frame().then(count)
      }
      frame().then(count)
      for (const type of ['pointermove', 'pointerdown', 'pointerup']) {
        addEventListener(type, ({ clientX }) => {
          window.events++
          queue.push(() => {
            box.style.transform = `translateX(${clientX}px)`
            log.push(frames)
          })
        })
      }
    })
    // Real input, sent without waiting. Chromium merges moves by itself, but not presses.
    const session = await page.context().newCDPSession(page)
    for (let burst = 0; burst < 3; burst++) {
      const send = (_, index) => {
        const type = ['mouseMoved', 'mousePressed', 'mouseReleased'][index % 3]
        return session.send('Input.dispatchMouseEvent', { type, x: burst * 90 + index, y: 50, button: 'left' })
      }
      await Promise.all(Array.from({ length: 90 }, send))
      await page.evaluate(() => frame())
    }
    const { events, frames, transform } = await page.evaluate(() => {
      window.isCounting = false
      return { events: window.events, frames: log, transform: box.style.transform }
    })
    expect(frames.length).toBeGreaterThanOrEqual(3)
    expect(frames.length).toBeLessThan(events)
    expect(new Set(frames).size).toBe(frames.length)
    expect(transform).toBe('translateX(269px)')
  })

  test('runs all tasks in order in the next frame, and asks for that frame once', async () => {
    const result = await page.evaluate(async () => {
      const queue = motion.getRenderingQueue()
      for (const word of 'abca') queue.push(say(word))
      queue.push((time) => log.push(time))
      const early = log.length
      const time = await frame()
      await frame()
      return { early, time, log, requests }
    })
    expect(result).toMatchObject({ early: 0, log: ['a', 'b', 'c', 'a', result.time], requests: 1 })
  })

  const cases = {
    'lastOne keeps the last read and the last write': [
      ['read 2', 'write 2'],
      () => {
        const queue = motion.getRenderingQueue(motion.lastOne)
        for (const n of [1, 2]) queue.push(say(`write ${n}`))
        for (const n of [1, 2]) queue.read(say(`read ${n}`))
      },
    ],
    'lastPerKey keeps the last of each key, and tasks with none': [
      ['free', 'zero 2', 'free', 'box 2'],
      () => {
        const queue = motion.getRenderingQueue(motion.lastPerKey)
        queue.push(say('box 1'), box)
        queue.push(say('zero 1'), 0)
        queue.push(say('free'))
        queue.push(say('zero 2'), 0)
        queue.push(say('free'))
        queue.push(say('box 2'), box)
      },
    ],
    "takes the user's policy, and never shows it an empty list": [
      [2, 'b', 'a'],
      () => {
        const queue = motion.getRenderingQueue((tasks) => (log.push(tasks.length), tasks.reverse()))
        for (const word of 'ab') queue.push(say(word))
      },
    ],
    'runs reads, then the writes that they return, then pushed writes': [
      ['read 1', 'read 2', 'returned 1', 'returned 2', 'pushed'],
      () => {
        const queue = motion.getRenderingQueue()
        queue.push(say('pushed'))
        for (const n of [1, 2]) queue.read(() => (log.push(`read ${n}`), say(`returned ${n}`)))
      },
    ],
    'reports a task that throws and runs the others': [
      ['reported: broken', 'after'],
      () => {
        addEventListener('error', ({ error }) => log.push(`reported: ${error.message}`), { once: true })
        const queue = motion.getRenderingQueue()
        queue.push(() => {
          throw new Error('broken')
        })
        queue.push(say('after'))
      },
    ],
    'runs a task that is pushed during a frame in the next': [
      ['first', 'frame ends', 'from read', 'from write'],
      () => {
        const queue = motion.getRenderingQueue()
        queue.read(() => queue.push(say('from read')))
        queue.push(() => queue.push(say('from write')))
        queue.push(say('first'))
        frame().then(say('frame ends'))
      },
    ],
    'empty() cancels, and the queue goes on working': [
      ['later'],
      () => {
        const queue = motion.getRenderingQueue()
        queue.read(say('cancelled'))
        queue.push(say('cancelled'))
        queue.empty()
        queue.push(say('later'))
      },
    ],
    'empty() in a task cancels the rest of the frame': [
      ['later'],
      () => {
        const queue = motion.getRenderingQueue()
        queue.push(() => (queue.empty(), queue.push(say('later'))))
        queue.push(say('cancelled'))
      },
    ],
  }
  test.each(Object.entries(cases))('%s', async (_, [expected, steps]) => {
    await page.evaluate(steps)
    expect(await page.evaluate(async () => (await frame(), await frame(), await frame(), log))).toEqual(expected)
  })
})
