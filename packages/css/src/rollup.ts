import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Plugin } from 'rollup'
import { applyToBundle, bundleSite, hashesIn } from './bundler/bundle.ts'
import { SourceWatcher, STYLE_MODULE } from './bundler/sources.ts'
import { deployMessages, withMessages } from './checks/messages.ts'
import { isGlob, pageMatcher } from './site/pages.ts'
import { folderSite } from '#shared/site/folder'
import { projectSite } from './site/project.ts'
import { type Options, resolveOptions } from './support/options.ts'
import { printSummary } from './report/terminal.ts'
import { run } from './pipeline/run.ts'

export type { Options, Scenario } from './support/options.ts'

/** Removes the CSS that the pages do not use from the sheets that other plugins emit. */
export default function pruneCss(options?: Options): Plugin {
  const settings = resolveOptions(options)
  const sources = new SourceWatcher(settings)
  let hasMoved = false

  const generateBundle: Plugin['generateBundle'] = {
    order: 'post',
    async handler({ dir, file, assetFileNames }, bundle) {
      const root = process.cwd()
      const outDir = resolve(dir ?? dirname(file ?? '.'))
      const globs = settings.pages.filter((entry) => isGlob(entry) && !entry.startsWith('!'))
      // What is in the output folder but not in the bundle may be the user's source, so it is only read.
      const existing =
        (dir ?? file) && existsSync(outDir)
          ? { ...folderSite(outDir, (name) => /^(?:\.git|node_modules)$/.test(name)), isReadOnly: () => true }
          : undefined
      const output = [...Object.keys(bundle), ...(existing?.files ?? [])]
      const project = globs.every((glob) => output.some(pageMatcher([glob])))
        ? undefined
        : projectSite(settings.pages, root, [outDir])
      const prefix = project?.pathOf(outDir).replace(/.$/, '$&/')

      const site = bundleSite(bundle, hashesIn(bundle, assetFileNames), project?.site ?? existing, prefix)
      if (prefix) site.roots = [...(site.roots ?? []), prefix.slice(0, -1)]
      const printer = { info: (message: string) => this.info(message), warn: (message: string) => this.warn(message) }
      const pages = project?.pages ?? settings.pages
      const outcome = await run(site, { ...settings, pages }, { root, log: printer.info, sources: sources.notes })
      const messages = settings.mode === 'prune' ? await deployMessages(root, site, outcome) : []
      applyToBundle(bundle, site, outcome.changes, this, prefix)
      printSummary(withMessages(outcome.summary, ...messages), settings, printer)
    },
  }

  return {
    name: 'unladen:css',
    // The pages must be finished before they are opened, so the work goes to the end of the list, wherever this is.
    options(input) {
      hasMoved = true
      return { ...input, plugins: [input.plugins, { name: 'unladen:css:prune', generateBundle }] }
    },
    transform: {
      order: 'pre',
      async handler(code, id) {
        if (STYLE_MODULE.test(id)) await sources.takeWritten(code, id, this)
      },
    },
    // Among `output.plugins`, the hooks above do not run.
    generateBundle: {
      order: 'post',
      async handler(...args) {
        if (!hasMoved) await generateBundle.handler.apply(this, args)
      },
    },
  }
}
