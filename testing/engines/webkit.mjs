// WebKitGTK, by plain WebDriver. It has no headless mode, so it gets an X server of its own.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { deadEnd, emptyHome, findProgram, withCleanUp } from './system.mjs'

export const present = ['WebKitWebDriver', 'Xvfb'].every(findProgram)
export const packages = 'webkit2gtk-driver xvfb'

/**
 * Starts a program in a process group that ends when its input closes: on `stop`, and however this process dies.
 * The program's file descriptor 3 is readable as `output`.
 */
function startGroup(command, env) {
  const script = '("$@" </dev/null; kill 0) & exec 3>&-; read _; trap "" TERM; kill 0; wait'
  const child = spawn('sh', ['-c', script, 'sh', ...command], {
    env,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
  })
  const output = child.stdio[3].resume()
  const closed = once(child, 'close')
  return {
    output,
    /** Waits for a promise, unless the program ends first. */
    unlessEnded: (promise) =>
      Promise.race([promise, closed.then(() => Promise.reject(new Error(`${command[0]} has ended.`)))]),
    stop: () => (child.stdin.destroy(), closed),
  }
}

async function freePort() {
  const { port, close } = await deadEnd()
  await close()
  return port
}

const start = () =>
  withCleanUp(async (onClose) => {
    const proxy = await deadEnd()
    onClose(proxy.close)
    const { env, remove } = emptyHome()
    onClose(remove)
    const screen = startGroup(
      ['Xvfb', '-displayfd', '3', '-noreset', '-nolisten', 'tcp', '-screen', '0', '1280x800x24'],
      env,
    )
    onClose(screen.stop)
    const [display] = await screen.unlessEnded(once(screen.output, 'data'))

    const port = await freePort()
    const driver = startGroup(['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
      ...env,
      DISPLAY: `:${String(display).trim()}`,
      // There is no GPU, desktop or bus to ask.
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
      GSETTINGS_BACKEND: 'memory',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    })
    onClose(driver.stop)

    async function send(path, body, timeout = 150_000) {
      const request = {
        signal: AbortSignal.timeout(timeout),
        ...(body && { method: 'POST', body: JSON.stringify(body) }),
      }
      const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json()
      if (value?.error) throw new Error(`WebKit, ${value.error}: ${value.message}`)
      return value
    }
    while (!(await driver.unlessEnded(send('/status').catch(() => delay(20)))));

    const address = `127.0.0.1:${proxy.port}`
    const alwaysMatch = {
      pageLoadStrategy: 'none',
      timeouts: { script: 112_000 },
      proxy: { proxyType: 'manual', httpProxy: address, sslProxy: address, noProxy: ['localhost', '127.0.0.1'] },
    }
    const session = `/session/${(await send('/session', { capabilities: { alwaysMatch } }, 12_000)).sessionId}`
    await send(`${session}/window/rect`, { width: 1280, height: 760 }, 12_000)
    return {
      navigate: (url) => send(`${session}/url`, { url }),
      run: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
    }
  })

/** On a busy machine the driver may miss the browser that it has started, and wait for ever. */
export const launch = (tries = 8) => start().catch((error) => (tries > 1 ? launch(tries - 1) : Promise.reject(error)))
