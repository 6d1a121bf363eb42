import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { definitionOf } from '../site/definition.ts'
import type { Site } from '../site/types.ts'
import { builtHandler } from './built.ts'
import { handlerOptionsFromEnv } from './environment.ts'
import { type NodeHandler, withCheckContinue } from './handler.ts'

/** The built site and its files, for a server of the user's own. `entryUrl` is that of a file in the server's folder. */
export function embed(site: Site, entryUrl: string): NodeHandler {
  const handle = builtHandler(site, dirname(fileURLToPath(entryUrl)), handlerOptionsFromEnv())
  return withCheckContinue(handle, definitionOf(site, 'The site'))
}
