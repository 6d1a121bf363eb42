import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { expectVerdicts, filesOf, ordersIn, page, pruneFiles, tempFolder } from '../testing/site.ts'

// Names that no reading of the code can find, so that only the browser can have seen them.
const hidden = (name) => `atob('${btoa(name)}')`

describe('what happens with no script', () => {
  test('the browser copies the chosen option', () =>
    expectVerdicts({
      body: `<select><button><selectedcontent></selectedcontent></button><option value="">Choose</option>
        <optgroup><option><span class="icon"><b>x</b></span><i>Cat</i></option></optgroup></select><p class="outside"></p>`,
      stays: [
        'selectedcontent .icon',
        'button > selectedcontent > .icon > b',
        'selectedcontent > .icon + i',
        'button:has(i)',
      ],
      goes: ['selectedcontent .gone', 'selectedcontent .outside', 'selectedcontent option'],
    }))

  test('a visitor resizes a box, turns the direction of a field, and shows the controls of a video', () =>
    expectVerdicts({
      body: '<div class="pane"></div><p style="color:red"></p><textarea></textarea><video></video>',
      stays: [
        '.pane[style]',
        '.pane[style*="width: "]',
        '.pane[style*=height] ~ p',
        'p[style*="color: red"]',
        'p:not([style="color:red"])',
        'textarea[dir=rtl]',
        'video[controls]',
      ],
      goes: ['.pane[style*="display: none"]', '.none[style]', '.pane[dir]'],
    }))
})

test('a nested copy of the root of a scope is not that root', async () => {
  const { css } = await pruneFiles(
    filesOf({
      body: '<div class="card"><div class="card">x</div></div>',
      css: `@scope (.card){.card:not(:scope){order:1} .card:not(&){order:2} :scope{div:not(&){order:3}}
        :scope > :not(:is(:scope)){order:4} .gone{order:5} div:not(.card){order:6}}`,
    }),
  )
  expect(ordersIn(css)).toEqual([1, 2, 3, 4])
})

test.each(['safe', 'observed'])('frames that may run no script, with %s evidence', (evidence) =>
  expectVerdicts({
    options: { evidence },
    body: `<p class="a"></p><iframe sandbox srcdoc="<u class=sealed></u>"></iframe>
      <iframe id="editor" sandbox="allow-same-origin" srcdoc="<button class=framed></button>"></iframe>`,
    js: `onload = () => {
      const { body } = editor.contentDocument
      body.className = ${hidden('passing')}
      setTimeout(() => (body.className = ''), 500) }`,
    stays: ['.a', '.sealed', '.framed', '.passing'],
    goes: ['.gone'],
  }),
)

test('pages see a real language tag whatever the machine has', async () => {
  onTestFinished(() => vi.unstubAllEnvs())
  for (const name of ['LANG', 'LC_ALL']) vi.stubEnv(name, 'C.UTF-8')
  const check = `[navigator.language, ...navigator.languages, Intl.NumberFormat().resolvedOptions().locale].map(Intl.getCanonicalLocales)`
  const scenario = async (tab) => expect(await tab.evaluate(check)).not.toHaveLength(0)
  await expectVerdicts({
    js: `${check}; document.body.className = ${hidden('formatted')}`,
    options: { scenarios: [scenario] },
    stays: ['.formatted'],
  })
})

test('siblings that come and go are recorded beside each neighbour that they had', () =>
  expectVerdicts({
    body: '<main><a></a> text <b></b> text <i></i></main>',
    js: `const [main] = document.body.children
      const make = (tag) => document[${hidden('createElement')}](tag)
      setTimeout(() => { main.childNodes[2][${hidden('remove')}](); main.childNodes[2][${hidden('remove')}]() })
      setTimeout(() => main[${hidden('prepend')}](make(${hidden('q')})), 200)`,
    stays: ['a + b', 'b + i', 'a + i', 'q + a'],
  }))

test('a changed sheet opens only the pages whose scripts ask about styles', async () => {
  const scripted = (code) => page(`<p class="a"></p><script>${code}</script>`)
  const files = {
    'style.css': '.a{order:1}.b{order:2}',
    'more.css': '.a{order:3}',
    'plain.html': scripted('document.body.id = innerWidth'),
    'measures.html': scripted('document.body.id = document.body.offsetHeight'),
    'rules.html': scripted('document.body.id = document.styleSheets[0].cssRules.length'),
    'fetches.html': scripted(`fetch('style.css')`),
  }
  const options = { cache: tempFolder() }
  const withSheet = (css) => pruneFiles({ ...files, 'style.css': css }, options)
  expect((await pruneFiles(files, options)).opened).toBe(4)
  const changed = await withSheet('.a{order:4}.b{order:5}')
  expect([changed.opened, ordersIn(changed.text('style.css'))]).toEqual([3, [4]])
  expect((await withSheet('@import "more.css";')).opened).toBe(4)
})
