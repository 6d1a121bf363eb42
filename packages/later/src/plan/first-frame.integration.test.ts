// A script that decides what a returning visitor sees first goes on blocking, and one that only looks so does not.
import { afterAll, beforeAll, expect, test } from 'vitest'
import CASES from '../testing/pages/first-frame.ts'
import { createProject, page } from '../testing/project.ts'
import { hold, startEdited } from '../testing/site.ts'

const filesOf = ([name, { body = '', code }]) => [
  [`${name}/index.html`, page(`${body}<p>Emma</p>`, `<script src="${name}.js"></script>`)],
  [`${name}/${name}.js`, code],
]

let site
beforeAll(async () => {
  site = await startEdited(createProject(Object.fromEntries(Object.entries(CASES).flatMap(filesOf))))
})
afterAll(() => site.close())

test.for(Object.keys(CASES))('%s', async (name) => {
  const { blocks, stored = {}, read, right } = CASES[name]
  const gate = hold()
  const { tab, errors } = await site.open(`/${name}/index.html`, {
    rules: { [`${name}.js`]: gate },
    before: (opened) => opened.addInitScript(`Object.assign(localStorage, ${JSON.stringify(stored)})`),
  })
  if (blocks) {
    expect(site.messages.warn.find((warning) => warning.includes(`${name}/index.html`))).toContain(blocks)
    expect(await tab.evaluate('document.body')).toBeNull()
  } else {
    await tab.waitForFunction(`performance.getEntriesByName('first-contentful-paint').length > 0`)
  }
  gate.release()
  await expect.poll(() => tab.evaluate(read)).toEqual(right)
  expect(errors).toEqual([])
})
