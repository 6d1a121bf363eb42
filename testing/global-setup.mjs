import { run } from '../scripts/run.mjs'

export default async function setup() {
  // Code for the browser, worker threads and the commands run from `dist`, which must not be stale.
  run(process.execPath, ['scripts/setup.mjs'])
  await import('./environment.mjs')
}
