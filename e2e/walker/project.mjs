// A throwaway project, run through Vite's real command line.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

const repository = fileURLToPath(new URL('../..', import.meta.url))
const viteBin = { 7: 'node_modules/vite7/bin/vite.js', 8: 'node_modules/vite/bin/vite.js' }

export class Project {
  #children = []

  /** `from` is a folder to copy, from the repository's root. `scratch` is where, which decides what can be imported. */
  constructor({ from, files = {}, vite = 8, scratch = 'e2e/.scratch' }) {
    mkdirSync(join(repository, scratch), { recursive: true })
    this.root = mkdtempSync(join(repository, scratch, 'walker-'))
    this.vite = join(repository, viteBin[vite])
    this.write('package.json', '{ "type": "module" }')
    for (const [source, target] of Object.entries(typeof from === 'string' ? { [from]: '.' } : (from ?? {}))) {
      cpSync(join(repository, source), this.path(target), { recursive: true })
    }
    for (const [name, content] of Object.entries(files)) this.write(name, content)
  }

  path = (name) => join(this.root, name)
  read = (name) => readFileSync(this.path(name), 'utf8')

  write(name, content) {
    mkdirSync(dirname(this.path(name)), { recursive: true })
    writeFileSync(this.path(name), content)
  }

  edit(name, from, to) {
    if (!this.read(name).includes(from)) throw new Error(`${name} does not hold ${from}`)
    this.write(name, this.read(name).replace(from, to))
  }

  /** Puts the package where an install would, so that Vite treats it as a dependency and not as linked source. */
  install() {
    for (const name of ['package.json', 'packages/walker/dist']) {
      cpSync(join(repository, name), this.path(`node_modules/unladen/${name}`), { recursive: true })
    }
  }

  run(args, env = {}, program = process.execPath) {
    const inherited = { ...process.env, NODE_ENV: undefined, FORCE_COLOR: undefined }
    const child = spawn(program, args, { cwd: this.root, env: { ...inherited, ...env } })
    const running = { child, output: '', exited: once(child, 'close').then(([code]) => code) }
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => (running.output += stripVTControlCharacters(String(chunk))))
    }
    this.#children.push(running)
    return running
  }

  /** Gives what the build printed, and throws it if the build fails. */
  async build(...args) {
    const running = this.run([this.vite, 'build', ...args])
    if ((await running.exited) !== 0) throw new Error(running.output)
    return running.output
  }

  /** Starts `dev`, `preview` or `built`, and gives the process with its `url`. */
  async serve(mode, env) {
    if (mode !== 'built') return this.listen([this.vite, mode, '--host', '127.0.0.1', '--port', await freePort()], env)
    return this.listen([...(env?.NODE_ARGS?.split(' ') ?? []), env?.SERVER ?? 'dist/server'], env)
  }

  /** Starts a server that prints its address. */
  async listen(args, env) {
    const running = this.run(args, { PORT: '0', HOST: '127.0.0.1', ...env })
    const address = () => /(https?:\/\/127\.0\.0\.1:\d+\S*)\s/.exec(running.output)?.[1]
    await new Promise((resolve, reject) => {
      running.child.stdout.on('data', () => address() && resolve())
      running.exited.then(() => reject(new Error(running.output)))
    })
    return Object.assign(running, { url: address() })
  }

  async close() {
    for (const { child } of this.#children) child.kill('SIGKILL')
    await Promise.all(this.#children.map(({ exited }) => exited))
    rmSync(this.root, { recursive: true, force: true })
  }
}

/** Vite 7 takes port 0 for "the default". If this one is taken meanwhile, it moves on to the next. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return String(port)
}

/** The source of a config with the given plugins and further settings. */
export const viteConfig = (plugins, settings = {}, imports = '') => `
  import walker from 'unladen/walker/vite'
  ${imports}
  export default { plugins: [${plugins}], ...${JSON.stringify(settings)} }`

/** Opens a page and waits until it listens to the dev server, so that no edit is missed. */
export async function openConnected(page, url) {
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  await page.goto(url)
  await connected
}
