import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite'
import { ignore } from '../../support/awaitable.ts'
import { escape } from '../../html/escape.ts'
import { nonceOf } from '../head.ts'
import { isImportedAsValue, isSheet, slashed } from '../places.ts'
import { allowImportedFiles } from './allow.ts'

/** What Vite and other plugins add to any HTML page: the HMR client, React's preamble. */
export async function viteTags(server: ViteDevServer): Promise<string> {
  const page = await server.transformIndexHtml('/', '<!doctype html><html><head></head><body></body></html>')
  return page.replace(/<!doctype html>|<\/?(?:html|head|body)(?:\s[^>]*)?>/gi, '').trim()
}

/** The styles of the site and of the `client` modules, in the order of the build, and the scripts of both. */
export async function projectTags(server: ViteDevServer, entryId: string, clientIds: string[]): Promise<string> {
  const { client, ssr } = server.environments
  const nonce = nonceOf(server.config)
  const script = (url: string) => `<script type="module" src="${escape(toBrowserUrl(server, url))}"${nonce}></script>`

  const clientUrls = clientIds.map((id) => urlOfFile(server, id))
  const found = [...(await sheetsBelow(ssr!, [entryId])), ...(await sheetsBelow(client, clientUrls))]
  allowImportedFiles(server)
  // A stylesheet that both import stands once, where the server has it.
  const sheets = found.filter((sheet, index) => found.findIndex(({ id }) => id === sheet.id) === index)

  const styles = sheets.map(async ({ id, url }) => {
    const css = (await client.transformRequest(url.replace(/\?|$/, (mark) => (mark ? '?direct&' : '?direct'))))?.code
    // Vite's client adopts the element by this id, and the script makes it listen for changes to the stylesheet.
    const text = (css ?? '').replace(/<\/style/gi, '\\3c /style')
    return `<style data-vite-dev-id="${escape(id!)}"${nonce}>${text}</style>${script(url)}`
  })
  return [...(await Promise.all(styles)), ...clientUrls.map(script)].join('')
}

/** The stylesheets that some modules import, however indirectly, in the order in which they are imported. */
async function sheetsBelow(environment: DevEnvironment, urls: string[]): Promise<EnvironmentModuleNode[]> {
  const seen = new Set<EnvironmentModuleNode>()
  const sheets: EnvironmentModuleNode[] = []
  async function visit(module: EnvironmentModuleNode | undefined) {
    if (!module?.id || seen.has(module) || environment.depsOptimizer?.isOptimizedDepFile(module.id)) return
    seen.add(module)
    if (isSheet(module.id)) return void sheets.push(module)
    // Vite lists the file itself among the imports of such a module, in order to watch it.
    if (isImportedAsValue(module.id)) return
    // A lazy module has not been read yet. If it is broken, that is reported when it is run.
    if (!module.transformResult) await environment.transformRequest(module.url).catch(ignore)
    for (const imported of module.importedModules) await visit(imported)
  }
  for (const url of urls) await visit(await environment.moduleGraph.ensureEntryFromUrl(url))
  return sheets
}

function urlOfFile({ config }: ViteDevServer, id: string): string {
  const root = `${slashed(config.root)}/`
  if (id.startsWith(root)) return id.slice(root.length - 1)
  return /^(?:\/|\w:)/.test(id) ? `/@fs/${id.replace(/^\//, '')}` : id
}

function toBrowserUrl({ config, environments }: ViteDevServer, url: string): string {
  const path = url.startsWith('/') ? url.slice(1) : `@id/${url.replace('\0', '__x00__')}`
  // Importers of an updated module ask for it with this query. Under another URL it would run twice.
  const updated = environments.client.moduleGraph.urlToModuleMap.get(url)?.lastHMRTimestamp
  return config.base + encodeURI(path) + (updated && !path.includes('?') ? `?t=${updated}` : '')
}
