import { readFileSync } from 'node:fs'
import type { ResolvedConfig } from 'vite'
import { isFile, pathFrom, type Project } from '../files/locate.ts'
import { noteScripts } from '../read/first-pass.ts'
import type { Bundler, Finder } from '../read/finder.ts'
import { VIRTUAL_ID } from '../server/manifest.ts'
import { LaterError, message, type Warn } from '../support/messages.ts'
import { urlOf } from '../support/urls.ts'

export const RESOLVED_VIRTUAL = new RegExp(`^\0${VIRTUAL_ID}$`)

export const projectOf = ({ root, publicDir, base }: ResolvedConfig): Project => ({
  root,
  publicDir: publicDir || undefined,
  base,
})

export const warnerOf =
  ({ logger }: ResolvedConfig): Warn =>
  (where, text) =>
    logger.warn(message(where, text))

/** The text that Vite puts in a page for a value of `define`, which is code. */
function definedText(value: unknown): string {
  if (typeof value !== 'string') return JSON.stringify(value)
  try {
    const parsed: unknown = JSON.parse(value)
    return typeof parsed === 'string' ? parsed : value
  } catch {
    return value
  }
}

/** Vite fills in `%NAME%` only after our first pass. */
export const expandEnv =
  ({ env, define = {} }: ResolvedConfig) =>
  (text: string): string =>
    text.replace(/%(\S+?)%/g, (placeholder, name) => {
      const key = `import.meta.env.${name}`
      if (Object.hasOwn(define, key)) return definedText(define[key])
      return Object.hasOwn(env, name) ? env[name] : placeholder
    })

export function notePage(html: string, filename: string, config: ResolvedConfig, finder: Finder, bundler: Bundler) {
  const file = pathFrom(config.root, filename)
  const original = isFile(filename) ? readFileSync(filename, 'utf8') : undefined
  return noteScripts(html, {
    file,
    original,
    ...finder.forPage(file, bundler),
    warn: bundler.warn,
    ignore: 'vite-ignore',
  })
}

/** The URL of a built file, by the rules that Vite applies to its own tags. */
export const builtUrl =
  ({ base, experimental }: ResolvedConfig) =>
  (file: string, page: string | undefined, type: 'asset' | 'public'): string => {
    const hostId = page ?? 'later.json'
    const custom = experimental.renderBuiltUrl?.(file, { hostId, hostType: 'html', type, ssr: page === undefined })
    if (typeof custom === 'string' && custom) return custom
    if (typeof custom === 'object' && custom.runtime) {
      const cause = `\`renderBuiltUrl\` gives \`runtime\` code for ${file}, which a tag cannot hold.`
      throw new LaterError(hostId, `${cause} Return a string where \`hostType\` is 'html'.`)
    }
    return urlOf(file, typeof custom === 'object' && custom.relative ? './' : base, page)
  }
