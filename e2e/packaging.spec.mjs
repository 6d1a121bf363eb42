// What a user gets from `npm install`, in empty projects outside the checkout.
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { globSync } from 'tinyglobby'
import { packageNames, root } from '../scripts/run.mjs'
import { Consumer, shell } from './support/consumer.mjs'
import { copyRepository, pack } from './support/packed.mjs'

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
const whole = manifestOf('.')
const parts = Object.fromEntries(packageNames.map((name) => [name, manifestOf(`packages/${name}`)]))
// The layer that joins the others comes only with the whole.
const standalone = packageNames.filter((name) => !parts[name].private)

test.describe('the root', () => {
  for (const field of ['dependencies', 'optionalDependencies', 'peerDependencies', 'peerDependenciesMeta']) {
    test(`lists the packages' ${field}`, () => {
      const entries = (manifest) => Object.entries(manifest[field] ?? {}).map((entry) => JSON.stringify(entry))
      // Frameworks bring older Vites, which only css supports, and the root must install beside those too.
      const listed = Object.values(parts)
        .flatMap(entries)
        .map((entry) => entry.replace(/^\["vite","\^.*/, JSON.stringify(['vite', parts.css.peerDependencies.vite])))
      expect(new Set(entries(whole))).toEqual(new Set(listed))
    })
  }

  test("lists the packages' exports and commands", () => {
    const gather = (field, rename) =>
      Object.entries(parts).flatMap(([name, manifest]) => {
        const moved = JSON.stringify(manifest[field] ?? {}).replaceAll('dist/', `packages/${name}/dist/`)
        return Object.entries(JSON.parse(moved)).map(([key, target]) => [rename(key, name), target])
      })
    const entryOf = (key, name) => (name === whole.name ? key : `./${posix.join(name, key)}`)
    expect(whole.exports).toEqual(Object.fromEntries(gather('exports', entryOf)))
    expect(whole.bin).toEqual(Object.fromEntries(gather('bin', (key) => key)))
  })

  test("lists shared's dependencies, as does each package that has a copy of it", () => {
    const users = standalone.filter((name) => existsSync(join(root, 'packages', name, 'dist/shared')))
    expect(users).toEqual(expect.arrayContaining(['css', 'later']))
    const { dependencies } = manifestOf('packages/shared')
    for (const manifest of [whole, ...users.map((name) => parts[name])]) {
      expect(manifest.dependencies).toMatchObject(dependencies)
    }
  })

  test('needs neither pnpm nor one registry', () => {
    expect(JSON.stringify([whole, parts])).not.toMatch(/"(?:workspace|catalog):/)
    const locks = ['pnpm-lock.yaml', 'playground/frameworks/pnpm-lock.yaml']
    const lines = locks.flatMap((lock) => readFileSync(join(root, lock), 'utf8').split('\n'))
    // A notice of deprecation is its author's prose.
    expect(lines.filter((line) => /tarball:|:\/\//.test(line) && !/^ +deprecated:/.test(line))).toEqual([])
  })
})

test.describe('installed', () => {
  test.describe.configure({ timeout: 600_000 })
  let temp, repository
  const tarballs = {}

  test.beforeAll(async () => {
    test.setTimeout(600_000)
    temp = realpathSync(mkdtempSync(join(tmpdir(), 'unladen-packaging-')))
    repository = await copyRepository(join(temp, 'repository'))
    tarballs.unladen = await pack(repository)
    await Promise.all(standalone.map(async (name) => (tarballs[name] = await pack(join(repository, 'packages', name)))))
  })
  test.afterAll(() => rmSync(temp, { recursive: true }))

  test('publint has nothing to say of any tarball', async () => {
    for (const [name, file] of Object.entries(tarballs)) {
      const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(file)).buffer } })
      expect
        .soft(
          messages.map((message) => formatMessage(message, pkg)),
          name,
        )
        .toEqual([])
    }
  })

  const SUMMARY = /\[unladen\] Pruned 1 stylesheet for 1 page[^]*Unblocked 1 of 1/

  /** The classes in the stylesheet that a folder's page links first. */
  function classesIn(project, folder) {
    const [, href] = /<link[^>]* href="([^"]+\.css)"/.exec(project.read(`${folder}/index.html`))
    return project.read(`${folder}/${href}`).match(/\.(?:shelf|open|unused)\b/g)
  }

  const CHECKS = {
    async later(project) {
      await project.build({ later: 'later()' })
      expect(project.read('dist/index.html')).toMatch(/<script[^>]* src="\/assets\/menu-/)
      expect(project.readAll('dist/**/*.js')).toContain(project.read('menu.js'))
      await project.run('npx --no unladen-later folder --out unblocked')
      expect(project.read('unblocked/index.html')).toMatch(/<script[^>]* (?:type="later"|defer)[^>]* src="menu\.js"/)
    },
    async css(project) {
      project.write('index.html', project.read('index.html').replace('<script ', '<script type="module" '))
      await project.build({ css: 'css()' })
      expect(classesIn(project, 'dist')).toEqual(['.shelf', '.open'])
      await project.run('npx --no unladen-css prune folder --out pruned')
      expect(classesIn(project, 'pruned')).toEqual(['.shelf', '.open'])
    },
    async walker(project, others = {}) {
      await project.build({ ...others, walker: "walker({ entry: 'site.js' })" })
      await project.serve('dist/server', async (get) => {
        const page = await get('/emma')
        expect(page).toContain('<h1 class="shelf">Emma</h1>')
        const sheet = await get(/href="(.+?\.css)"/.exec(page)[1])
        expect([sheet.includes('.shelf'), sheet.includes('.unused')]).toEqual([true, !others.css])
      })
    },
    async unladen(project) {
      const isDone = (folder) => {
        expect(project.read(`${folder}/index.html`)).toMatch(/<script[^>]* (?:type="later"|defer)/)
        expect(classesIn(project, folder)).toEqual(['.shelf', '.open'])
      }
      project.write('vite.config.js', "import unladen from 'unladen/vite'\nexport default { plugins: [unladen()] }")
      expect(await project.run('npx --no vite build')).toMatch(SUMMARY)
      isDone('dist')
      cpSync(join(project.folder, 'folder'), join(project.folder, 'site'), { recursive: true })
      expect(await project.run('npx --no unladen site')).toMatch(SUMMARY)
      isDone('site')
    },
    async motion(project) {
      expect(await project.run('node check-motion.js')).toMatch(/\[unladen:motion\].*width/)
    },
  }

  const filesIn = (cwd) => globSync('**', { cwd, dot: true, ignore: 'node_modules' }).sort()

  async function install(manifest, source) {
    const project = new Consumer(mkdtempSync(join(temp, 'project-')), manifest)
    await project.install(source)
    await project.importAndTypeCheck()
    return project
  }

  test('from a git URL, every plugin and command works and has types, and the tarball has the same files', async () => {
    const project = await install(whole, `git+${pathToFileURL(repository)}`)
    for (const part of ['unladen', 'later', 'css', 'motion']) await CHECKS[part](project)
    await CHECKS.walker(project, { later: 'later()', css: 'css()' })

    // Their bytes may differ, as a git install builds with the newest bundler and not with the locked one.
    await shell(`tar -xzf "${tarballs.unladen}"`, temp)
    expect(filesIn(join(temp, 'package'))).toEqual(filesIn(join(project.folder, 'node_modules/unladen')))
  })

  for (const name of standalone) {
    test(`${parts[name].name} works alone`, async () => CHECKS[name](await install(parts[name], tarballs[name])))
  }
})
