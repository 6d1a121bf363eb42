// The environment of a test run, which its workers and the commands that they start inherit.
import { unpackBundledChromium } from '../packages/css/dist/visit/browser/bundled.js'
import { findBrowser } from '../packages/css/dist/visit/browser/find.js'

// No test may ask a real CDN.
process.env.UNLADEN_OFFLINE = '1'

// `css` prefers an installed Chromium. That is a full browser, with which the tests take far longer.
const bundled = process.env.UNLADEN_BROWSER ? undefined : await unpackBundledChromium()
if (bundled && bundled.executablePath !== (await findBrowser()).executablePath) {
  process.env.UNLADEN_BROWSER = bundled.executablePath
  // It may crash as it starts without this, and `css` sets it only for a browser that it has found itself.
  process.env.FC_FONTATIONS = bundled.env.FC_FONTATIONS
}
