import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { FULL } from '../../../../../testing/extent.mjs'
import { copySbAdmin, MANUAL } from '../../../../../testing/installed.mjs'
import { folderSite } from '#shared/site/folder'
import { keptBy } from '../../testing/kept.ts'
import { tempFolder } from '../../testing/site.ts'

async function expectNoLoss(folder) {
  const site = folderSite(folder)
  const [some, all] = [await keptBy(site, false), await keptBy(site, true)]
  const kept = new Set(some.kept)
  expect([...some.warnings, ...all.kept.filter((rule) => !kept.has(rule))]).toEqual([])
  expect(some.opened).toBeLessThan(all.opened)
  expect(some.removed).toBeGreaterThan(0)
}

test('skipping pages of SB Admin 2 keeps every rule that opening all keeps', () =>
  expectNoLoss(copySbAdmin(tempFolder())))

test.runIf(FULL)("and so on two parts of Python's manual", { timeout: 600_000 }, async ({ skip }) => {
  skip(!existsSync(MANUAL.folder), MANUAL.absence)
  const folder = tempFolder()
  for (const part of ['_static', 'tutorial', 'distutils'])
    cpSync(join(MANUAL.folder, part), join(folder, part), { recursive: true, dereference: true })
  await expectNoLoss(folder)
})
