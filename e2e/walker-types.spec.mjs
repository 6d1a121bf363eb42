// walker's types, under the strictest options that a project may have.
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { root } from '../scripts/run.mjs'
import { Project } from './walker/project.mjs'

const program = `
  import { createSite, has, HttpError } from 'unladen/walker'
  interface Book { title: string; year?: number }
  has<Book>('title').has<Book>('year').has('isbn')
  // @ts-expect-error
  has<Book>('titel')
  // @ts-expect-error
  has<Book>('title').has<Book>('yaer')
  const statusOf = (error: HttpError): number => error.status
  createSite({ root: {}, secret: process.env.SECRET })
    .use(({ url, env }) => [url(null, 'a', { absolute: true }), env.DB])
    .view({ bodyLimit: 1 }, ({ can, root }) => Promise.all([can('read', root), ...['edit'].map(can)]))
    .error(500, ({ error }) => (error instanceof HttpError ? statusOf(error) : 0))`

test('a correct program passes, and a key that the type lacks does not', async () => {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    module: 'nodenext',
    types: ['node'],
  }
  const project = new Project({ files: { 'site.ts': program, 'tsconfig.json': JSON.stringify({ compilerOptions }) } })
  try {
    const tsc = project.run([join(root, 'node_modules/typescript/bin/tsc')])
    expect([await tsc.exited, tsc.output]).toEqual([0, ''])
  } finally {
    await project.close()
  }
})
