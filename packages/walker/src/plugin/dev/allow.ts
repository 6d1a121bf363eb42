import { isAbsolute } from 'node:path'
import type { ViteDevServer } from 'vite'
import { isSheet, isWithin } from '../places.ts'

/**
 * Vite serves a file outside `server.fs.allow` only if client code imports it. What the site imports for the browser
 * is allowed in the same way: a stylesheet or an image, and for a package's stylesheet the package, which has its fonts.
 */
export function allowImportedFiles({ config, environments }: ViteDevServer): void {
  const { allow } = config.server.fs
  for (const { id, file } of environments.ssr!.moduleGraph.idToModuleMap.values()) {
    if (!id || !file || !isAbsolute(file) || /[?&](?:raw|inline)\b/.test(id)) continue
    if (!isSheet(file) && !config.assetsInclude(file) && !/[?&]url\b/.test(id)) continue
    const packageFolder = isSheet(file) ? /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] : undefined
    const path = packageFolder ?? file
    if (!allow.some((allowed) => isWithin(allowed, path))) allow.push(path)
  }
}
