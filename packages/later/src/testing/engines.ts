// Runs tests in Chromium, Firefox and WebKit.
import { afterAll, describe, test } from 'vitest'
import { engines } from '../../../../testing/engines.mjs'
import { logChecks } from './logs.ts'
import { isFor } from './site.ts'

export { THOROUGH } from '../../../../testing/extent.mjs'

/** `tests` gets `visit(site, path, options)`, which is like a site's own `open`, and the engine's name. */
export function inEveryEngine(tests) {
  for (const engine of engines) {
    describe(engine.name, () => {
      if (!engine.present) return test.skip(engine.absence)
      let launched
      afterAll(async () => (await launched)?.close())

      async function visit(site, path, options) {
        const browser = await (launched ??= engine.launch())
        const requests = site.expectVisit(options)
        await browser.open(site.origin + path, { until: 'commit' })
        return {
          ...browser,
          ...logChecks(() => browser.evaluate('window.logged')),
          requested: (name) => requests.filter((url) => isFor(url, name)).length,
          /** Waits for the browser's own `load`, and until each script that waits for no trigger has run or failed. */
          settled: () =>
            browser.waitFor(() => {
              const { _released: released, _failures: failed } = window.later ?? {}
              const plans = [...document.querySelectorAll('[data-later-plan]')].map((tag) =>
                JSON.parse(tag.dataset.laterPlan),
              )
              return (
                performance.getEntriesByType('navigation')[0].loadEventEnd > 0 &&
                document.readyState === 'complete' &&
                plans.every((plan) => plan.when || released.has(plan.name) || failed.has(plan.name))
              )
            }),
        }
      }
      tests(visit, engine.name)
    })
  }
}
