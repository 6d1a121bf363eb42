// Time and peak memory of a whole Node process, with every process that it starts.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { setTimeout as delay } from 'node:timers/promises'

const HAS_PSS = existsSync('/proc/self/smaps_rollup')

/** A process may end at any moment, and then counts for nothing. */
const readProc = (path) => readFile(`/proc/${path}`, 'utf8').catch(() => '')

async function processTree(root) {
  const pids = (await readdir('/proc')).filter((name) => /^\d+$/.test(name))
  const parents = await Promise.all(pids.map(async (pid) => /\) \S (\d+)/.exec(await readProc(`${pid}/stat`))?.[1]))
  const below = (parent) => [parent, ...pids.filter((_, index) => parents[index] === parent).flatMap(below)]
  return below(String(root))
}

/** Proportional set size, in which a page that a browser's processes share counts once. */
async function memoryOf(root) {
  const reports = await Promise.all((await processTree(root)).map((pid) => readProc(`${pid}/smaps_rollup`)))
  return reports.reduce((sum, report) => sum + Number(/^Pss: +(\d+)/m.exec(report)?.[1] ?? 0) * 1024, 0)
}

async function peakMemory(child) {
  let peak = 0
  const start = performance.now()
  while (child.exitCode === null && child.signalCode === null) {
    peak = Math.max(peak, await memoryOf(child.pid))
    // Looking takes processor time from the contender, so a long run is looked at less often.
    await delay(Math.min(1000, 50 + (performance.now() - start) / 10))
  }
  return peak
}

/** Gives `{ seconds, memory, output }`, where memory is in bytes, or undefined on a system that does not tell it. */
export async function measure(args, cwd, env) {
  const start = performance.now()
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, UNLADEN_OFFLINE: '1', ...env } })
  const printed = { stdout: '', stderr: '' }
  for (const name of Object.keys(printed)) child[name].on('data', (chunk) => (printed[name] += chunk))
  const memory = HAS_PSS ? peakMemory(child) : undefined
  const [code] = await once(child, 'close')
  const seconds = (performance.now() - start) / 1000
  if (code !== 0) throw new Error(`node ${args.join(' ')} failed:\n${printed.stdout}${printed.stderr}`)
  return { seconds, memory: await memory, output: printed.stdout }
}
