// `virtual:unladen/css`, by which any server that Vite builds passes its pages through our module.
import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import type { Plugin } from 'vite'
import { isInside, targetOf } from '#shared/site/folder'
import type { Site } from '../site/site.ts'
import { UnladenError } from '../support/error.ts'
import { callsOptimizer, NO_OPTIMIZER, optimized } from '../server/optimizer.ts'

export const VIRTUAL_ID = 'virtual:unladen/css'
const RESOLVED_ID = `\0${VIRTUAL_ID}`
const IMPORT = new RegExp(String.raw`\b(?:from|import\s*\()\s*["']${VIRTUAL_ID}["']`)

/** In bytes. A larger file is a bundle, or a video that also ends in `.ts`. */
const LARGEST_SOURCE = 200_000

export const HOW_TO_IMPORT = `pass each page through Unladen in the server's code:
  import { optimizeResponse } from '${VIRTUAL_ID}'
  return optimizeResponse(response, request)`

/** A response may pass twice: through the app's own call, and through the one that we add to a framework. */
const SERVER_CODE = `const finished = new WeakSet()
export async function optimizeResponse(response, request) {
  if (finished.has(response)) return response
  const result = await ${optimized('response', 'request')}
  if (result !== response) finished.add(result)
  return result
}`

export function virtualModulePlugin(): Plugin {
  let isBuild = false
  return {
    name: 'unladen:css:virtual-module',
    configResolved: ({ command }) => void (isBuild = command === 'build'),
    resolveId: {
      filter: { id: new RegExp(`^${VIRTUAL_ID}$`) },
      handler: (id) => (id === VIRTUAL_ID ? RESOLVED_ID : undefined),
    },
    load: {
      filter: { id: new RegExp(`${VIRTUAL_ID}$`) },
      handler(id, options) {
        if (id !== RESOLVED_ID) return undefined
        return isBuild && options?.ssr ? SERVER_CODE : NO_OPTIMIZER
      },
    },
    generateBundle({ format }, bundle) {
      if (format === 'es') return
      const caller = Object.values(bundle).find((file) => file.type === 'chunk' && callsOptimizer(file.code))
      if (!caller) return
      throw new UnladenError(
        `${caller.fileName}: \`${VIRTUAL_ID}\` needs a server of ES modules. Take \`format: '${format}'\` out.`,
      )
    },
  }
}

/** The project's files that import the module. A client's build has no other way to know of a server that is built later. */
export function findImporters(root: string, outDir: string | undefined): NonNullable<Site['content']> {
  return globSync('**/*.{js,mjs,jsx,ts,mts,tsx}', { cwd: root, absolute: true, ignore: ['**/node_modules'] })
    .filter((file) => !(outDir && isInside(outDir, file)) && (targetOf(file)?.size ?? Infinity) < LARGEST_SOURCE)
    .sort()
    .flatMap((file) => {
      const bytes = readFileSync(file)
      return bytes.includes(VIRTUAL_ID) && IMPORT.test(bytes.toString()) ? [{ file, bytes }] : []
    })
}

/**
 * What is known of a site whose server imports the module. An HTML page of the build is the server's template, and
 * carries the guard itself. Without one, only the user knows whether every page passes through the module.
 */
export const withImportingServer = (hasPages: boolean, hasTemplates: boolean | undefined) => ({
  optimizesResponses: true,
  hasTemplates: !hasPages || hasTemplates,
  whyNoCriticalCss: 'the server may render into it, and adds the critical CSS then',
})
