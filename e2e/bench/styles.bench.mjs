// The same walk through each site of the paint benchmark, untouched and after `unladen DIR`. No computed style may differ.
import { join } from 'node:path'
import { differencesIn } from '../support/walk-twice.mjs'
import { chooseSites } from './paint/sites.mjs'
import { installSources } from './paint/sources.mjs'
import { startMirror } from './paint/stand-in.mjs'
import { walkSite } from './paint/walk.mjs'
import { unladen, work } from './support/contenders.mjs'
import { checkTargets, printTable } from './support/figures.mjs'

const SHOWN = 10
const sites = chooseSites(process.env.SITES)

function differencesOf(before, after) {
  if (before.state !== after?.state) return ['the walk went another way']
  if (before.boxes.length === after.boxes.length) return differencesIn(before, after.boxes)
  const first = before.boxes.find(({ box }, index) => box !== after.boxes[index]?.box)
  return [`${before.boxes.length} boxes → ${after.boxes.length}, from ${first?.box ?? 'the end'}`]
}

async function compareSite({ name, page, build }, folder, mirror) {
  await build(folder)
  const ours = await unladen(folder, { UNLADEN_MIRROR: mirror.origin, UNLADEN_OFFLINE: '' })
  const [before, after] = await Promise.all([walkSite(folder, page), walkSite(ours.folder, page)])
  const differences = before.flatMap((one, index) =>
    differencesOf(one, after[index]).map((line) => `${one.state}: ${line}`),
  )
  for (const line of differences.slice(0, SHOWN)) console.log(`- ${name}, ${line}\n`)
  const boxes = before.reduce((sum, state) => sum + state.boxes.length, 0)
  return { name, states: before.length, boxes, differences: differences.length }
}

installSources()
const mirror = await startMirror()
try {
  const results = []
  for (const [index, site] of sites.entries()) {
    console.error(`${index + 1} of ${sites.length}: ${site.name}`)
    results.push(await compareSite(site, join(work, `site-${index}`), mirror))
  }
  printTable(
    ['Site', 'States', 'Boxes compared', 'Differences'],
    results.map(({ name, states, boxes, differences }) => [name, states, boxes, differences]),
  )
  const changed = results.filter(({ differences }) => differences > 0).map(({ name }) => name)
  checkTargets([{ name: 'Sites with a changed style', limit: 0, value: changed.length, where: changed.join('; ') }])
} finally {
  mirror.close()
}
