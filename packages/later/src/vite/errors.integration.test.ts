// Bad input gets a message with the place, the cause and the remedy.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { buildProject, createProject, page, viteConfig, vites } from '../testing/project.ts'
import later, { loaderHashes } from '../vite.ts'

test.for([
  [{ bundle: {} }, '[unladen:later] Unknown option `bundle`. Did you mean `bundles`?'],
  [{ colour: 1 }, 'Use one of `bundles`, `released`, `integrity`, `manifest`, `files`, `router`, `offline`.'],
  [{ integrity: 'sha-384' }, "Option `integrity` cannot be 'sha-384'. Did you mean `sha384`?"],
  [{ released: 'config' }, "Option `released` cannot be 'config'. It must be a list of strings."],
  [{ bundles: ['a.js'] }, 'It must be an object of bundles by name.'],
  [null, 'must be an object, not null.'],
  [{ bundles: { a: { src: 'a.js', need: [] } } }, 'bundles.a: Unknown option `need`. Did you mean `needs`?'],
  [{ bundles: { a: {} } }, 'bundles.a: It has no `src`.'],
  [{ bundles: { a: { src: 'a.js', when: 'idel' } } }, 'Unknown trigger `idel`. Did you mean `idle`?'],
  [{ bundles: { a: { src: 'a.js', when: 'visible' } } }, 'Write `visible:SELECTOR`.'],
  [
    { bundles: { menu: 'm.js', a: { src: 'a.js', needs: ['mneu'] } } },
    'bundles.a: Nothing is named `mneu`, which this script needs. Did you mean `menu`?',
  ],
  [{ bundles: { a: { src: 'a.js', needs: ['a'] } } }, 'wait for each other: a → a.'],
  [{ bundles: { dom: 'a.js' } }, 'The name `dom` stands for the end of parsing.'],
])('the options %j', ([options, text]) => {
  expect(() => later(options)).toThrow(text)
})

const tag = (attributes) => `\n<script src="a.js" ${attributes}></script>`
const policy = (sources) => `<meta http-equiv="Content-Security-Policy" content="default-src ${sources}">`

describe.for(Object.keys(vites))('%s', (version) => {
  const vite = vites[version]
  const project = (body, more) => createProject({ 'index.html': page(body), 'a.js': '', ...more })

  test.for([
    ['public/_headers', `/*\n  Content-Security-Policy: script-src 'self'`],
    ['netlify.toml', `[[headers]]\nfor = "/*"\nvalues.Content-Security-Policy = "script-src 'self'"`],
  ])('a policy in %s keeps the loader out', async ([file, text]) => {
    const { config, messages } = viteConfig(project(`${tag('')}<script>var b</script><p></p>`, { [file]: text }))
    const { output } = await vite.build(config)
    expect(output.find(({ fileName }) => fileName === 'index.html').source).not.toContain('type="later"')
    expect(messages.warn).toEqual([expect.stringContaining('forbids the inline loader')])
  })

  test.for([
    [
      tag('data-later="jquery"') + tag('type="module" data-needs="jQuery"'),
      'index.html:5: Nothing is named `jQuery`, which this script needs. Did you mean `jquery`?',
    ],
    [tag('data-needs="constructor"'), 'list it in the `released` option'],
    [tag('data-later="a"') + tag('data-needs="a, dom"'), 'Separate names with spaces.'],
    [
      tag('data-needs="b"') + tag('data-later="b" data-needs="c"') + tag('data-later="c" data-needs="b"'),
      'index.html:5: These scripts wait for each other: b → c → b.',
    ],
    [tag('data-later="a"') + tag('data-later="a"'), 'index.html:5: The name `a` is used twice, first at index.html:4.'],
    [tag('data-when="visble:p"'), 'index.html:4: Unknown trigger `visble:p`. Did you mean `visible`?'],
    [tag('data-later="off" data-needs=""'), 'index.html:4: A script that is left alone cannot wait.'],
    [tag('data-later="off" data-unblock'), 'index.html:4: A script that is left alone blocks.'],
    [`<template>${tag('data-later="a"')}</template>`, 'index.html:4: The loader cannot run'],
    [
      '<script type="module" src="gone.js" data-later="a"></script>',
      'index.html:3: The module `gone.js` does not exist.',
    ],
    [
      policy("'self'") + tag('data-later="a"'),
      `forbids the inline loader. Add ${loaderHashes[0]} to its \`default-src\`.`,
    ],
  ])('%s', async ([body, text]) => {
    const root = project(body)
    // A nonce makes Vite add a line to the page before we see it.
    const { config } = viteConfig(root, { html: { cspNonce: 'n' } })
    await expect(vite.build(config)).rejects.toThrow(text)
    expect(existsSync(join(root, 'dist/index.html'))).toBe(false)
    const dev = await vite.createServer({
      ...config,
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
    })
    await expect(dev.transformIndexHtml('/index.html', page(body)).finally(() => dev.close())).rejects.toThrow(text)
  })

  test('a bundle that is not there, a tag with its name, and the virtual module in a page, are errors', async () => {
    const options = { bundles: { a: { src: 'gone.js', type: 'classic' } } }
    await expect(buildProject(vite, project(''), { options })).rejects.toThrow(
      'bundles.a: The script `gone.js` does not exist.',
    )
    const clash = buildProject(vite, project(tag('data-later="a"')), { options: { bundles: { a: 'a.js' } } })
    await expect(clash).rejects.toThrow('index.html:4: The name `a` is used twice, first at bundles.a.')
    const root = project(tag('type="module"'), { 'a.js': `import 'virtual:unladen/later'` })
    await expect(buildProject(vite, root)).rejects.toThrow('is for server code')
  })

  test('a script in public/ that would run without its consent is an error', async () => {
    const root = project('', { 'public/old/page.html': `<p>${tag('data-needs="consent"')}` })
    await expect(buildProject(vite, root)).rejects.toThrow('public/old/page.html:2: This script has `data-needs`')
  })

  test('what may not work is a warning, and what does is none', async () => {
    const root = createProject({
      'fine.html': `<script>later.go('config')</script>${tag('data-needs="config"')}`,
      'allowed.html': policy(`'self' ${loaderHashes.join(' ')}`) + tag(''),
      'forbidden.html': policy("'self'") + tag(''),
      'php.html': '<script src="config.php"></script>',
      'listens.html': '<script src="listens.js" data-when="idle"></script>',
      'writes.html': '<script data-needs="">document.write(1)</script>',
      'early.html': '<script src="chat.js" data-later="chat" data-when="idle"></script><script>Chat.open()</script>',
      'waits.html':
        '<script src="chat.js" data-later="chat" data-when="idle"></script><script data-needs="chat">Chat.open()</script>',
      'remote.html':
        '<script src="//localhost/map.js" data-when="load"></script><script>window.extra; Maps.draw()</script>',
      'chat.js': `(function (root) { root.Chat = {} })(typeof self === 'object' ? self : this)`,
      'a.js': 'document.readyState',
      'config.php': '<?php $password',
      'listens.js': `addEventListener('load', () => {})`,
    })
    const { messages, read, files } = await buildProject(vite, root)
    expect(messages.warn.sort()).toEqual([
      expect.stringMatching(
        /early\.html:1: This script uses `Chat`, but `chat`, which defines it, loads only on `idle`/,
      ),
      expect.stringMatching(/forbidden\.html: .* forbids the inline loader.* load as they were written/),
      expect.stringMatching(/php\.html:1: `config\.php` is no \.js file/),
      expect.stringMatching(/remote\.html:1: This script uses `Maps`, but `map\.js`, which may define it/),
      expect.stringMatching(/writes\.html:1: This script calls `document\.write`/),
    ])
    expect(read('forbidden.html')).toMatch(/">\n<script src="\/assets\/a-[\w-]+\.js" ><\/script>$/)
    expect(read('allowed.html')).toContain('<script defer ')
    expect(files.filter((file) => file.includes('config'))).toEqual([])
  })
})
