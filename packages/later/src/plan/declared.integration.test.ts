// Scripts that say what they need.
import { expect, test } from 'vitest'
import { page } from '../testing/project.ts'
import { hold, inEveryMode, slow, TAIL } from '../testing/site.ts'

const classic = (name, needs = '', more = '') =>
  `<script src="${name}.js" data-later="${name}" data-needs="${needs}" ${more}></script>`
const module = (name, needs = '', more = '') => classic(name, needs, `type="module" ${more}`)
const loggers = (...names) => Object.fromEntries(names.map((name) => [`${name}.js`, `log('${name}')`]))
const onError = `<script>addEventListener('later:error', ({ detail }) => log('failed ' + detail.name))</script>`
const HOSTILE = `</script><b>"'&é`

const files = {
  ...loggers('lib', 'chart', 'menu', 'user', 'm1', 'm2', 'm3', 'm4', 'extra'),
  'mixed.html': page(
    `${module('m1', 'chart m2')}${classic('chart', 'lib')}${classic('lib')}${module('m2')}${classic('menu')}
    <script data-needs="m1">log('inline')</script>
    <script type="module" data-later="inline module" data-needs="m1">import { shared } from './shared.js'; log(shared)</script>`,
  ),
  'stream.html': page(`${module('m1')}${classic('menu')}${classic('user', 'dom')}${TAIL}<p></p>`),
  'split.html': page(`${classic('menu')}<script data-needs="">log('one'); ${TAIL} log('two')</script>`),
  'named.html': page(
    `<p></p><script src="lib.js" data-later="lib"></script>${classic('user', 'lib')}`,
    `<script type="module" src="m1.js" data-later="m1"></script><script type="module" src="sees.js" data-later="sees"></script>`,
  ),
  'sees.js': `log(logged.includes('lib') && document.querySelector('p') !== null)`,
  'pinned.html': page(
    `<script src="lib.js" data-later="lib"></script><script>document.write('')</script>${classic('user', 'lib')}`,
  ),

  'fails.html': page(
    `${classic('lib')}${module('m1')}${classic('chart', 'lib')}${module('m2', 'chart')}${classic('user', 'm1')}${classic('menu')}`,
    onError,
  ),
  'inline-fails.html': page(
    `<script data-later="one" data-needs="">throw 0</script><script type="module" data-later="two" data-needs="">await 0; throw Error('late')</script>${classic('user', 'one')}${classic('menu', 'two')}`,
    onError,
  ),

  'late.html': page(
    `${classic('own')}${module('ownm')}${module('awaits')}${classic('user', 'own')}${classic('menu', 'ownm')}${classic('chart', 'awaits')}<script src="tagged.js" data-later="tagged"></script><script src="lib.js"></script>${classic('extra', 'tagged byHand')}`,
    onError,
  ),
  'own.js': `var NAME = 'own'; log('own'); addEventListener('done', () => later.go(NAME))`,
  'ownm.js': `import './finish.js'; log('ownm')`,
  'finish.js': `addEventListener('done', () => window.later.go('ownm'))`,
  'awaits.js': `log('awaits'); await new Promise((resolve) => addEventListener('done', resolve))`,
  'tagged.js': `var tag = document.currentScript.dataset.later; log('tagged'); addEventListener('done', () => later.go(tag))`,

  'twice.html': page(
    `<div id="later"></div>${module('first')}${module('second')}<script type="module" src="plain.js"></script>`,
  ),
  'shared.js': `log('evaluated'); export const shared = 'shared'`,
  'first.js': `import { shared } from './shared.js'; log(shared + 1)`,
  'second.js': `import { shared } from './shared.js'; log(shared + 2)`,
  'plain.js': `import { shared } from './shared.js'; log(shared + 3)`,
  'hollow.html': page(
    `${module('empty')}${module('styles')}${classic('user', 'empty styles')}<p></p><script type="module" src="m2.js"></script>`,
  ),
  'empty.js': '',
  'styles.js': `import './styles.css'`,
  'styles.css': 'p { width: 55px }',
  'both.html': page('<script src="lib.js" async defer></script>'),
  'calls.html': page('<script type="module" src="calls.js"></script>'),
  'calls.js': `later('dom', () => log('dom'))`,
  'listens.html': page(`${classic('listens')}${module('listensm')}`),
  'listens.js': `document.addEventListener('DOMContentLoaded', () => log('classic'))`,
  'listensm.js': `document.addEventListener('DOMContentLoaded', () => log('module'))`,
  'overtaken.html': page(`${module('awaits')}${classic('onload', 'awaits')}`),
  'onload.js': `onload = () => log('load'); onpageshow = (event) => log(event.persisted)`,
  'styled.html': page(`<p></p>${module('styled')}`),
  'styled.js': `import './styled.css'; log([document.querySelector('p').offsetWidth, __TITLE__])`,
  'styled.css': 'p { width: 77px }',
  'text.html': page(
    `<script type="module" src="m1.js" data-needs="" data-later="${HOSTILE.replace('&', '&amp;').replace('"', '&quot;')}"></script><script src="it's (1).js?q=&quot;</script>" data-needs="${HOSTILE.replace('&', '&amp;').replace('"', '&quot;')}"></script>`,
  ),
  "it's (1).js": `log('quoted')`,

  'when.html': page(
    `${classic('lib', '', 'data-when="idle"')}${classic('menu', '', 'data-when="interaction"')}
    ${module('m1', '', 'data-when="media:(max-width: 500px)"')}${module('m2', '', 'data-when="media: (min-width: 1px)"')}
    ${classic('chart', '', 'data-when="manual"')}${module('styled', 'chart', 'data-when="visible:p:not(.x)"')}
    ${classic('extra', '', 'data-when="visible:p::"')}<div style="height: 300vh"></div><p></p>`,
    onError,
  ),
  'retry.html': page(
    `${classic('lib', '', 'data-when="manual"')}${module('m3', 'lib', 'data-when="manual"')}${module('m4', '', 'data-when="manual"')}`,
  ),
}

const answer = (status, type, body) => (response) => response.writeHead(status, { 'Content-Type': type }).end(body)
const FAULTS = {
  404: answer(404, 'text/plain', ''),
  'syntax error': answer(200, 'text/javascript', 'let let'),
  throw: answer(200, 'text/javascript', 'throw Error("thrown")'),
  'HTML page': answer(200, 'text/html', '<!doctype html><title>Not found</title>'),
}

inEveryMode(files, { options: { released: ['byHand'] }, define: { __TITLE__: '"Emma"' } }, (site) => {
  test('only the dependents of a slow script wait', async () => {
    const all = ['lib', 'chart', 'menu', 'm1', 'm2', 'inline', 'evaluated', 'shared']
    const afterM1 = ['m1', 'inline', 'evaluated', 'shared']
    const waiting = {
      lib: ['lib', 'chart', ...afterM1],
      chart: ['chart', ...afterM1],
      m2: ['m2', ...afterM1],
      m1: afterM1,
      menu: ['menu'],
    }
    for (const [name, held] of Object.entries(waiting)) {
      const file = hold()
      const { tab, logsAll, logged, requested } = await site.open('/mixed.html', { rules: { [`${name}.js`]: file } })
      await logsAll(all.filter((entry) => !held.includes(entry)))
      await tab.evaluate(`later('dom')`)
      file.release()
      await logsAll(all)
      const chain = ['lib', 'chart', 'm1', 'inline']
      expect((await logged()).filter((entry) => chain.includes(entry))).toEqual(chain)
      // Under `no-store`, a script that runs before the parser has reached its preload link is fetched twice.
      if (name === 'lib') expect([requested('m1.js'), requested('chart.js')]).toEqual([1, 1])
    }
  })

  test('what does not need `dom` runs while the page is still streaming, but no half of a tag does', async () => {
    for (const [path, early, late] of [
      ['/stream.html', ['m1', 'menu'], ['user']],
      ['/split.html', ['menu'], ['one', 'two']],
    ]) {
      const tail = hold()
      const { logsAll } = await site.open(path, { tail })
      await logsAll(early)
      tail.release()
      await logsAll([...early, ...late])
    }
  })

  test('a name alone keeps what a script could rely on, and frees a module from the other modules', async () => {
    const { logsAll } = await site.open('/named.html', { rules: { 'm1.js': hold(), 'lib.js': slow } })
    await logsAll(['lib', 'user', true])
    await (await site.open('/pinned.html', { rules: { 'lib.js': slow } })).logs(['lib', 'user'])
  })

  test.for(Object.keys(FAULTS))('%s: dependents fail by name, and the others run', async (fault) => {
    const { tab, logsAll } = await site.open('/fails.html', {
      rules: { 'lib.js': FAULTS[fault], 'm1.js': FAULTS[fault] },
    })
    await logsAll(['menu', ...['lib', 'chart', 'm2', 'm1', 'user'].map((name) => `failed ${name}`)])
    expect(await tab.evaluate(`later('m2').catch((error) => error.message)`)).toMatch(
      /^m2 failed: .*chart failed: .*lib failed/,
    )
  })

  test('inline code that throws, even after an await, fails its dependents', async () => {
    await (
      await site.open('/inline-fails.html')
    ).logsAll(['one', 'two', 'user', 'menu'].map((name) => `failed ${name}`))
  })

  test('a script that releases itself, or awaits, is neither released early nor taken for failed', async () => {
    const { tab, logsAll } = await site.open('/late.html')
    const started = ['own', 'ownm', 'awaits', 'tagged', 'lib']
    await logsAll(started)
    await tab.waitForLoadState()
    await tab.evaluate(`later.go('byHand'), new Promise(requestAnimationFrame)`)
    await logsAll(started)
    await tab.evaluate(`dispatchEvent(new Event('done'))`)
    await logsAll([...started, 'user', 'menu', 'chart', 'extra'])
  })

  test('a module that bundles share is evaluated once, even beside an element with id="later"', async () => {
    await (await site.open('/twice.html')).logsAll(['evaluated', 'shared1', 'shared2', 'shared3'])
  })

  test("a bundle may be empty, hold only CSS, or be another page's plain module", async () => {
    const { tab, logsAll } = await site.open('/hollow.html')
    await logsAll(['user', 'm2'])
    expect(await tab.evaluate(`document.querySelector('p').offsetWidth`)).toBe(55)
  })

  test('`async` with `defer` is a warning', async () => {
    await (await site.open('/both.html')).logs(['lib'])
    expect(site.messages.warn.join('\n')).toMatch(/both\.html:3: .* `async` wins/)
  })

  test('a page whose code calls the loader gets it', async () => {
    await (await site.open('/calls.html')).logs(['dom'])
  })

  test('a late script that listens for DOMContentLoaded still hears it', async () => {
    await (
      await site.open('/listens.html', { rules: { 'listens.js': slow, 'listensm.js': slow } })
    ).logsAll(['classic', 'module'])
  })

  test('a script that listens for `load` hears it even if the real one is long over', async () => {
    const { tab, logs } = await site.open('/overtaken.html')
    await logs(['awaits'])
    await tab.waitForLoadState()
    await tab.evaluate(`dispatchEvent(new Event('done'))`)
    await logs(['awaits', 'load', false])
  })

  test('a bundle runs with its CSS in, and with what `define` defines', async () => {
    await (await site.open('/styled.html', { rules: { 'styled.css': slow } })).logs([[77, 'Emma']])
  })

  test('a name or URL with markup in it stays text', async () => {
    const { tab, logs } = await site.open('/text.html')
    await logs(['m1', 'quoted'])
    expect(await tab.evaluate((name) => later(name).then(() => document.body.innerText), HOSTILE)).toBe('')
  })

  test('nothing is downloaded before its trigger', async () => {
    const { tab, logsAll, logged, requested } = await site.open('/when.html', {
      rules: { 'styled.css': slow },
      before() {},
    })
    const ran = ['lib', 'm2', 'failed extra']
    await logsAll(ran)
    expect(['menu.js', 'm1.js', 'chart.js', 'styled.js', 'styled.css'].map(requested)).toEqual([0, 0, 0, 0, 0])
    await tab.keyboard.press('a')
    await logsAll([...ran, 'menu'])
    await tab.setViewportSize({ width: 400, height: 400 })
    await logsAll([...ran, 'menu', 'm1'])
    expect(['chart.js', 'styled.js', 'styled.css'].map(requested)).toEqual([0, 0, 0])
    await tab.locator('p').evaluate((element) => element.scrollIntoView())
    await expect.poll(async () => (await logged()).slice(5), { timeout: 15_000 }).toEqual(['chart', [77, 'Emma']])
    expect(requested('styled.js')).toBe(1)
  })

  test('load() fetches once, and again after a failure', async () => {
    const once = () => {
      let tries = 0
      return (response) => tries++ === 0 && FAULTS[404](response)
    }
    const { tab, logs, requested } = await site.open('/retry.html', { rules: { 'lib.js': once(), 'm4.js': once() } })
    await tab.waitForLoadState()
    const load = (name) =>
      tab.evaluate(
        (name) =>
          Promise.all([later.load(name), later.load(name)]).then(
            () => 'loaded',
            () => 'failed',
          ),
        name,
      )
    for (const name of ['m3', 'm4'])
      expect([await load(name), await load(name), await load(name)]).toEqual(['failed', 'loaded', 'loaded'])
    await logs(['lib', 'm3', 'm4'])
    expect([requested('lib.js'), requested('m4.js')]).toEqual([2, 2])
  })
})
