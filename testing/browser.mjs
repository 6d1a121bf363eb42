// The browser that every test and benchmark uses: the one that `css` finds, with all but loopback blocked.
import { DISABLED_FEATURES } from '../packages/css/dist/visit/browser/features.js'
import { findBrowser } from '../packages/css/dist/visit/browser/find.js'
import { chromium } from '../packages/css/dist/visit/browser/playwright.js'

export const launchOptions = {
  ...(await findBrowser()),
  args: [
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    '--no-proxy-server',
    '--accept-lang=en-US',
    `--disable-features=${DISABLED_FEATURES}`,
  ],
}

export const launchBrowser = () => chromium().launch(launchOptions)
