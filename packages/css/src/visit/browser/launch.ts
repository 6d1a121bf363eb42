import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { causeOf, UnladenError } from '../../support/error.ts'
import { findBrowser } from '../find.ts'
import { type Browser, ignore } from './browser.ts'
import { openWindow } from './own-window.ts'
import { Pipe } from './pipe.ts'
import { SWITCHES } from './switches.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const LONGEST_START = 180_000

export function notStarted(path: string, cause: string): UnladenError {
  const remedy =
    'Set UNLADEN_BROWSER to one that works, or run: npx playwright-core install --with-deps chromium --only-shell'
  return new UnladenError(`${path}: could not be started (${cause}). ${remedy}`)
}

/** Starts a Chromium and speaks to it directly: loading Playwright alone takes as long as opening ten pages. */
export async function launch(choice: string | undefined, switches: string[]): Promise<Browser> {
  const { executablePath, env } = await findBrowser(choice)
  const profile = mkdtempSync(join(tmpdir(), 'unladen-profile-'))
  const hasGroups = process.platform !== 'win32'
  const child = spawn(executablePath, [...SWITCHES, ...switches, `--user-data-dir=${profile}`], {
    env,
    detached: hasGroups,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
  })
  let complaint = ''
  child.stderr?.on('data', (text: Buffer) => (complaint = text.toString().trim().split('\n').at(-1) ?? ''))
  const ended = new Promise<void>((resolve) => {
    child.on('exit', () => resolve()).on('error', (error) => resolve(void (complaint = error.message)))
  })

  // It holds nothing that is worth an orderly end.
  function kill(): void {
    try {
      if (hasGroups && child.pid) process.kill(-child.pid, 'SIGKILL')
      else child.kill('SIGKILL')
    } catch {
      // It has ended already.
    }
  }
  function cleanUp(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal)
    process.off('exit', cleanUp)
    kill()
    try {
      rmSync(profile, { recursive: true, force: true, maxRetries: 3 })
    } catch {
      // Windows may hold on to a file for a while, and a temporary folder is no reason to fail a build.
    }
  }
  /** A listener keeps a signal from ending the process, so it is raised again unless the host has one too. */
  function onSignal(signal: NodeJS.Signals): void {
    cleanUp()
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
  process.on('exit', cleanUp)
  for (const signal of SIGNALS) process.prependListener(signal, onSignal)

  const pipe = new Pipe(child.stdio[3] as Writable, child.stdio[4] as Readable)
  const root = pipe.session()
  root.on('Target.detachedFromTarget', ({ sessionId }) => pipe.end(sessionId))
  root.on('Target.targetCreated', ({ targetInfo: { targetId, type, openerId } }) => {
    if (type === 'page' && openerId) root.send('Target.closeTarget', { targetId }).catch(ignore)
  })
  const close = async (): Promise<void> => {
    kill()
    await ended
    cleanUp()
  }
  const timer = setTimeout(kill, LONGEST_START)
  try {
    await root.send('Target.setDiscoverTargets', { discover: true })
  } catch (error) {
    await close()
    throw notStarted(executablePath, complaint || causeOf(error))
  } finally {
    clearTimeout(timer)
  }
  return { open: (options) => openWindow(pipe, root, options), isConnected: () => pipe.isOpen, close }
}
