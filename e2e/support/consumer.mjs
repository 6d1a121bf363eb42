// A user's project that installs `unladen`, or one package of it, with npm.
import { exec, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join, posix } from 'node:path'
import { promisify } from 'node:util'
import { globSync } from 'tinyglobby'

const tools = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).devDependencies

// `npm test` tells its children where the checkout is, and its commands would be found on their path.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:config_local_prefix|package_|lifecycle_)|NODE_(?:ENV|PATH)$|FORCE_COLOR)/.test(name),
  ),
)
for (const name of Object.keys(env).filter((name) => /^path$/i.test(name))) {
  env[name] = env[name]
    .split(delimiter)
    .filter((folder) => !folder.endsWith('.bin'))
    .join(delimiter)
}
Object.assign(env, { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' })

/** Enough of them, and hard enough to compress, that pruning saves more than the guard costs. */
const UNUSED_RULES = Array.from({ length: 600 }, (_, index) => {
  const hash = createHash('sha256').update(String(index)).digest('hex')
  return `.unused:nth-child(${index}) { content: '${hash}' }\n`
}).join('')

/** Gives what a command prints, and throws that if it fails. */
export async function shell(command, cwd) {
  try {
    return (await promisify(exec)(command, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error })
  }
}

export class Consumer {
  /** `manifest` is that of the package to install. */
  constructor(folder, manifest) {
    this.folder = folder
    this.manifest = manifest
    this.prefix = manifest.name === 'unladen' ? 'unladen' : '@unladen'
  }

  run = (command) => shell(command, this.folder)
  read = (file) => readFileSync(join(this.folder, file), 'utf8')
  readAll = (glob) => globSync(glob, { cwd: this.folder }).map(this.read).join('')

  write(file, text) {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true })
    writeFileSync(join(this.folder, file), text)
  }

  /** Installs it with its peers and TypeScript, and then adds the files of e2e/apps/consumer. */
  async install(source) {
    const names = ['typescript', '@types/node', ...Object.keys(this.manifest.peerDependencies ?? {})]
    const devDependencies = Object.fromEntries(names.map((name) => [name, tools[name]]))
    this.write('package.json', JSON.stringify({ private: true, type: 'module', devDependencies }))
    await this.run(`npm install "${source}"`)

    cpSync(new URL('../apps/consumer', import.meta.url), this.folder, { recursive: true })
    this.write('site.css', this.read('site.css') + UNUSED_RULES)
    for (const file of ['index.html', 'menu.js', 'site.css']) this.write(`folder/${file}`, this.read(file))
    for (const file of globSync('*.js', { cwd: this.folder })) {
      this.write(file, this.read(file).replaceAll("'unladen/", `'${this.prefix}/`))
    }
  }

  /** Imports every export in Node, and has tsc check them along with the declarations that they lead to. */
  async importAndTypeCheck() {
    const exported = Object.entries(this.manifest.exports).map(([path, target]) => ({
      name: posix.join(this.manifest.name, path),
      isCode: typeof target === 'string',
    }))
    const references = exported.filter(({ isCode }) => !isCode).map(({ name }) => `/// <reference types="${name}" />`)
    const imports = exported
      .filter(({ isCode }) => isCode)
      .map(
        ({ name }, index) => `
      import * as module${index} from '${name}'
      // @ts-expect-error With types, what is not exported cannot be named.
      console.log(module${index}.missing)`,
      )
    for (const file of ['exports.ts', 'exports.js']) this.write(file, [...references, ...imports].join('\n'))
    await Promise.all([
      this.run('node exports.js'),
      this.run('npx --no -- tsc exports.ts --noEmit --strict --module nodenext --target es2023 --types node'),
    ])
  }

  /** `plugins` holds the source of each plugin's call, by the name of its package. */
  build(plugins) {
    const imports = Object.keys(plugins).map((name) => `import ${name} from '${this.prefix}/${name}/vite'\n`)
    this.write('vite.config.js', `${imports.join('')}export default { plugins: [${Object.values(plugins)}] }`)
    return this.run('npx --no vite build')
  }

  /** Starts a built server, and hands `use` a function that gives the text at a path. */
  async serve(file, use) {
    const options = {
      cwd: this.folder,
      env: { ...env, PORT: '0', HOST: '127.0.0.1' },
      stdio: ['ignore', 'pipe', 'inherit'],
    }
    const server = spawn(process.execPath, [file], options)
    const ended = once(server, 'exit')
    try {
      const [greeting] = await Promise.race([once(server.stdout, 'data'), ended])
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting)?.[0]
      if (!origin) throw new Error(`${file} did not start: ${greeting}`)
      await use(async (path) => (await fetch(origin + path)).text())
    } finally {
      server.kill()
      await ended
    }
  }
}
