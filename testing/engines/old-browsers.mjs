// Browsers that no driver of ours can steer. Each only opens a page, which has to report to its server.
// `.ci/old-browsers FOLDER` installs them, and `UNLADEN_OLD_BROWSERS` names that folder.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { blockingPrefs } from './firefox.mjs'
import { deadEnd, emptyHome, withCleanUp } from './system.mjs'

const folder = process.env.UNLADEN_OLD_BROWSERS
const absence = folder ? undefined : 'The old browsers are not installed: see CONTRIBUTING.md'

/** `prepare` gets an empty home and a proxy that leads nowhere, and gives the program's arguments. */
const browser = (program, prepare) => ({
  absence,
  open: (url) =>
    withCleanUp(async (onClose) => {
      const proxy = await deadEnd()
      onClose(proxy.close)
      const { env, remove } = emptyHome()
      onClose(remove)
      // PhantomJS cannot read the configuration of OpenSSL 3, and an old Firefox's sandbox fails on a new glibc.
      const fixes = { OPENSSL_CONF: '/dev/null', MOZ_DISABLE_CONTENT_SANDBOX: '1' }
      const options = { env: { ...env, ...fixes }, stdio: 'ignore', detached: true }
      const child = spawn(join(folder, program), [...prepare(env.HOME, proxy.port), url], options)
      await once(child, 'spawn')
      const exited = once(child, 'exit')
      onClose(async () => {
        process.kill(-child.pid, 'SIGKILL')
        await exited
      })
    }),
})

const PHANTOM_SCRIPT = String.raw`var page = require('webpage').create()
  page.viewportSize = { width: 1280, height: 720 }
  page.onResourceRequested = function (data, request) {
    if (!/^(data:|http:\/\/127\.0\.0\.1:)/.test(data.url)) request.abort()
  }
  page.open(require('system').args[1])`

/** A WebKit of 2013, which has ES5 and no more. */
export const phantom = browser('phantomjs/bin/phantomjs', (home) => {
  writeFileSync(join(home, 'open.js'), PHANTOM_SCRIPT)
  return [join(home, 'open.js')]
})

export const firefox = (version) =>
  browser(`firefox-${version}/bin/firefox`, (home, proxyPort) => {
    const prefs = { ...blockingPrefs(proxyPort), 'datareporting.policy.dataSubmissionEnabled': false }
    const lines = Object.entries(prefs).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    writeFileSync(join(home, 'user.js'), lines.join(''))
    return ['--headless', '--no-remote', '--profile', home]
  })
