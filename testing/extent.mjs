// How much a test run takes on.

/** Every combination of engine, mode and slow file for later's pages. It takes too long for CI. */
export const THOROUGH = Boolean(process.env.UNLADEN_THOROUGH)

/** As in CI: also the costly cases that repeat others, on the older Vite or on larger sites. */
export const FULL = THOROUGH || Boolean(process.env.UNLADEN_FULL)

/** For tests that are the same on each version. Others use Vite 7 in every run. */
export const VITE_VERSIONS = FULL ? [7, 8] : [8]
