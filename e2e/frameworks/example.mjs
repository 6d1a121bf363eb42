// A copy of an example in playground/frameworks, to change, build and serve.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { test as base, expect } from '@playwright/test'
import sirv from 'sirv'
import { globSync } from 'tinyglobby'
import { root } from '../../scripts/run.mjs'
import { serve } from '../../testing/serve.mjs'
import { cssBeforeMiss } from '../support/stylesheets.mjs'

export const examples = join(root, 'playground/frameworks')

const QUIET = { ASTRO_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', HOST: '127.0.0.1' }
const BUILT = /^(?:node_modules|dist|build|\.(?:scratch|astro|nuxt|output|react-router|svelte-kit|tanstack|vercel))$/

const wordsOf = (command) => (Array.isArray(command) ? command : command.split(' '))

class Example {
  #stops = []

  /**
   * `name` is an example, or a folder of `versions` such as `astro-5.0`, which has other dependencies for one.
   * `changes` has, for each path, the new text or a function of the old.
   */
  constructor(name, changes) {
    const source = join(examples, name.replace(/-[\d.]+$/, ''))
    const installed = /\d$/.test(name) ? join(examples, 'versions', name) : source
    // Where its dependencies can be found.
    mkdirSync(join(installed, '.scratch'), { recursive: true })
    this.folder = mkdtempSync(join(installed, '.scratch/copy-'))
    for (const entry of readdirSync(source).filter((one) => !BUILT.test(one)))
      cpSync(join(source, entry), join(this.folder, entry), { recursive: true })
    cpSync(join(installed, 'package.json'), join(this.folder, 'package.json'))
    // Some frameworks keep their work files in the nearest one.
    mkdirSync(join(this.folder, 'node_modules'))
    this.env = { ...process.env, ...QUIET, PATH: join(installed, 'node_modules/.bin') + delimiter + process.env.PATH }
    for (const change of changes) this.change(change)
  }

  change(files) {
    for (const [path, change] of Object.entries(files)) {
      const text = typeof change === 'string' ? change : change(this.read(path))
      if (typeof change !== 'string') expect(text, `${path} is changed`).not.toBe(this.read(path))
      mkdirSync(dirname(join(this.folder, path)), { recursive: true })
      writeFileSync(join(this.folder, path), text)
    }
  }

  delete(path) {
    rmSync(join(this.folder, path))
  }

  add(file, path) {
    cpSync(file, join(this.folder, path), { dereference: true })
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8')
  }

  /** The bytes of each file in a folder. */
  files(folder, glob = '**') {
    const cwd = join(this.folder, folder)
    return new Map(globSync(glob, { cwd, dot: true }).map((path) => [path, readFileSync(join(cwd, path))]))
  }

  /** The pruned stylesheets in a folder, without the originals that the guard loads. */
  css(folder) {
    return cssBeforeMiss(join(this.folder, folder))
  }

  /** Gives all that the command printed. */
  async run(command) {
    const [name, ...args] = wordsOf(command)
    const options = { cwd: this.folder, env: this.env, shell: process.platform === 'win32' }
    const { error, log } = await new Promise((resolve) =>
      execFile(name, args, options, (error, stdout, stderr) => resolve({ error, log: stdout + stderr })),
    )
    if (process.env.KEEP_BUILDS) writeFileSync(join(this.folder, 'build.log'), log)
    if (error) throw new Error(log || error.message)
    return stripVTControlCharacters(log)
  }

  /** Serves a folder as a static host does, compressed copies first. */
  async host(folder, base = '') {
    const send = sirv(join(this.folder, folder), { gzip: true, brotli: true })
    // React Router puts its pages into a folder of the base's name, and its other files beside that.
    const inFolder = (request, response) => () =>
      send(Object.assign(request, { url: request.url.slice(base.length) }), response)
    const { origin, close } = await serve((request, response) =>
      request.url.startsWith(base)
        ? send(request, response, inFolder(request, response))
        : response.writeHead(404).end(),
    )
    this.#stops.push(close)
    return origin
  }

  async start(command, env = {}) {
    const { origin, close } = await serve(() => {})
    close()
    const [name, ...args] = wordsOf(command)
    const options = { cwd: this.folder, env: { ...this.env, ...env, PORT: new URL(origin).port }, stdio: 'ignore' }
    const child = spawn(name, args, options)
    this.#stops.push(() => child.kill('SIGKILL') && once(child, 'exit'))
    await expect(() => fetch(origin)).toPass({ timeout: 60_000 })
    return origin
  }

  async remove() {
    for (const stop of this.#stops) await stop()
    if (!process.env.KEEP_BUILDS) rmSync(this.folder, { recursive: true, force: true })
  }
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async copy({}, use) {
    const copies = []
    await use((name, ...changes) => copies[copies.push(new Example(name, changes)) - 1])
    for (const copy of copies) await copy.remove()
  },
})
