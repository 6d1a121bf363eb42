import { printSummary } from '../report/terminal.ts'
import { run } from './run.ts'

/** What an adapter calls to have a site pruned. The suite's command and plugins put `later` in front of each step. */
export interface Runner {
  run: typeof run
  printSummary: typeof printSummary
}

export const cssRunner: Runner = { run, printSummary }
