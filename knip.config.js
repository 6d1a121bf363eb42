// Finds unused files, exports and dependencies. It takes the public entries from each package.json, so the entries
// here are the files that are loaded by path: bundled for a page, run in a worker or process, or read as text.
import { readFileSync } from 'node:fs'

const listedIn = (folder, field) =>
  Object.keys(JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8'))[field])

const TESTS = 'src/**/*.test.ts'
/** A package that has a copy of `shared` lists its dependencies too. */
const OF_SHARED = listedIn('packages/shared', 'dependencies')

export default {
  ignoreExportsUsedInFile: true,
  exclude: ['optionalPeerDependencies'],
  ignoreWorkspaces: ['playground/*'],
  workspaces: {
    '.': {
      entry: 'scripts/*.mjs',
      project: 'scripts/**',
      // The root repeats the packages' dependencies, which e2e/packaging.spec.mjs checks.
      ignoreDependencies: listedIn('.', 'dependencies'),
    },
    'packages/*': { entry: TESTS },
    'packages/css': {
      entry: [
        TESTS,
        'build.mjs',
        'src/in-page/*/main.ts',
        'src/in-page/guard/fallback.ts',
        'src/frameworks/{astro,nitro,react-router,sveltekit,tanstack-start}.ts',
      ],
      ignoreDependencies: [...OF_SHARED, 'bootstrap', 'unladen'],
    },
    'packages/later': {
      entry: [TESTS, 'build.mjs', 'src/browser/*.ts', 'src/server/scripts.ts'],
      ignoreDependencies: [...OF_SHARED, 'unladen'],
    },
    'packages/motion': { entry: TESTS, ignoreDependencies: ['bootstrap'] },
    'packages/walker': { entry: [TESTS, 'src/server/{serve,embed}.ts'] },
    // Real sites and libraries are mostly copied out of node_modules, and not imported.
    e2e: {
      entry: [
        '**/*.{spec,test,bench}.mjs',
        '**/playwright.config.mjs',
        'bench/support/peers/*',
        'frameworks/vercel-host.mjs',
      ],
      project: '**/*.mjs',
      ignoreDependencies: listedIn('e2e', 'devDependencies'),
    },
    testing: {
      entry: 'engines/{chromium,firefox,webkit}.mjs',
      ignoreDependencies: listedIn('testing', 'devDependencies'),
    },
  },
}
