import { unescape } from 'node:querystring'
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite'
import { escape } from '../../html/escape.ts'
import { addToHead, addToStreamedHead, type EditHead } from '../../html/head.ts'
import { noncesOf } from '../../http/csp.ts'
import { relay } from '../../http/relay.ts'
import type { PageContext, PageEditor } from '../../site/page-editor.ts'
import { ignore } from '../../support/awaitable.ts'
import { nonceOf } from '../head.ts'
import { isImportedAsValue, isSheet } from '../places.ts'

/** A preload of a module. Those in a template or a comment, and the text of a script, are matched to be passed over. */
const preloads =
  /<!--[^]*?-->|<(template|script|style)\b[^]*?<\/\1>|<link\b(?=[^>]* rel="modulepreload")[^>]* href="([^"]*)"[^>]*>/gi

/**
 * The build links the CSS of one of later's bundles where the page preloads it, before the site's stylesheet. In dev
 * Vite would append it to the head, where it wins instead. So each stylesheet gets an element there, for Vite to fill.
 */
export function bundleStyles(server: ViteDevServer): PageEditor {
  const allow = (policy: string) => policy
  return {
    page: (html, context) => ({ parts: [addToHead(html, '', addStyles(server, context))], allow }),
    stream: (body, context) => ({
      body: relay(body.getReader(), addToStreamedHead('', addStyles(server, context)), ignore),
      allow,
    }),
    policyFor304: allow,
  }
}

function addStyles(server: ViteDevServer, { policies }: PageContext): EditHead {
  const { client } = server.environments
  const style = noncesOf(policies.join(', '))?.style
  const nonce = style ? ` nonce="${style}"` : nonceOf(server.config)
  const seen = new Set<EnvironmentModuleNode>()
  return (head) =>
    head.replace(preloads, (tag, _, href: string | undefined) => {
      const ids = href ? sheetIds(moduleAt(client, href), seen) : []
      // Of two elements with one id, Vite fills the last.
      return ids.map((id) => `<style data-vite-dev-id="${escape(id)}"${nonce}></style>`).join('') + tag
    })
}

function moduleAt({ config, moduleGraph }: DevEnvironment, href: string): EnvironmentModuleNode | undefined {
  const path = URL.canParse(href, 'http://host') ? new URL(href, 'http://host').pathname : ''
  const url = `/${path.slice(config.base.length)}`
  return moduleGraph.urlToModuleMap.get(unescape(url))
}

/** The stylesheets that a module imports, in order. Those behind `import()` come last in the build too. */
function sheetIds(module: EnvironmentModuleNode | undefined, seen: Set<EnvironmentModuleNode>): string[] {
  if (!module?.id || seen.has(module) || isImportedAsValue(module.id)) return []
  seen.add(module)
  if (isSheet(module.id)) return [module.id]
  // Vite keeps this but does not declare it. Without it, lazy stylesheets too are placed early.
  const statics: Set<string> | undefined = Reflect.get(module, 'staticImportedUrls')
  const imported = [...module.importedModules].filter(({ url }) => statics?.has(url) ?? true)
  return imported.flatMap((each) => sheetIds(each, seen))
}
