import { expect, test } from 'vitest'
import { blockedMs } from './estimate.ts'

const file = (bytes, startMs, isBlocking = true) => ({ bytes, startMs, isBlocking })

test.for([
  ['nothing blocks', [file(20_000, 150, false)], 0],
  ['one file', [file(20_000, 150)], 250],
  ['an empty file', [file(0, 150)], 150],
  ['two files share the bandwidth', [file(20_000, 150), file(20_000, 150)], 350],
  ['a small file beside a large one that does not block', [file(2000, 150), file(200_000, 150, false)], 170],
  ['a file arrives while another host is being connected to', [file(20_000, 150), file(2000, 600)], 610],
])('%s', ([, downloads, ms]) => {
  expect(blockedMs(downloads)).toBeCloseTo(ms)
})
