import type { Logger } from 'vite'
import type { UnderWay } from '../server/under-way.ts'
import { within } from '../support/awaitable.ts'
import { message, reasonOf } from '../support/errors.ts'

/** In seconds. Someone is waiting at the terminal or the browser. */
const timeouts = { requests: 2, cleanUp: 10 }

/** Ends a site in dev or preview: its requests finish, and then it cleans up. A failure is logged. */
export async function cleanUp(close: () => Promise<void>, underWay: UnderWay, logger: Logger): Promise<void> {
  await within(timeouts.requests * 1000, underWay.finished())
  try {
    if (await within(timeouts.cleanUp * 1000, close())) return
    logger.error(message(`site.onClose(): a clean-up did not end within ${timeouts.cleanUp} s. Have it resolve.`))
  } catch (error) {
    logger.error(reasonOf(error))
  }
}
