// Runs every benchmark, or those whose names start with an argument: `npm run bench -- css walker`.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { fileURLToPath } from 'node:url'

const folder = fileURLToPath(new URL('.', import.meta.url))
const wanted = process.argv.slice(2)
const benchmarks = readdirSync(folder)
  .filter((file) => file.endsWith('.bench.mjs'))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.startsWith(name)))

const memory = Math.round(totalmem() / 2 ** 30)
console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.versions.node}`)
for (const file of benchmarks) {
  console.log(`\n## ${file.replace('.bench.mjs', '')}\n`)
  const { status } = spawnSync(process.execPath, [file], { cwd: folder, stdio: 'inherit' })
  // A missed target does not keep the other benchmarks from running.
  if (status !== 0) process.exitCode = 1
}
