import { run } from './run.mjs'

/** Builds the packages before the unit tests, if their source has changed. */
export default () => run(process.execPath, ['scripts/setup.mjs'])
