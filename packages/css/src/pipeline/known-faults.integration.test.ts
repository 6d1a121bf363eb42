import { expect, test } from 'vitest'
import faults from '../testing/known-faults.ts'
import scriptFaults from '../testing/script-faults.ts'
import { filesOf, pruneFiles } from '../testing/site.ts'

test.each(Object.entries({ ...faults, ...scriptFaults }))('%s', async (_name, { stays, goes, ...site }) => {
  const { css, warnings } = await pruneFiles(filesOf(site))
  for (const wanted of stays) expect(css).toMatch(wanted)
  for (const unwanted of goes) expect(css).not.toMatch(unwanted)
  expect(warnings).toEqual([])
})
