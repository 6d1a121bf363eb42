// Checks the source that the build does not: browser code, which is only bundled, and the playground.
import { globSync } from 'tinyglobby'
import { root, tsc } from './run.mjs'

const projects = ['packages/*/src/**/tsconfig.json', 'playground/*/tsconfig.json']
for (const project of globSync(projects, { cwd: root })) tsc('-p', project, '--noEmit')
