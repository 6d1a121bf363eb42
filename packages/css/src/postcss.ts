import { dirname, resolve } from 'node:path'
import type { Plugin, Result, Root } from 'postcss'
import { Cache } from './support/cache.ts'
import { prefixed, UnladenError } from './support/error.ts'
import { globFolders, projectSite } from './site/project.ts'
import { isGlob } from './site/pages.ts'
import type { Site } from './site/site.ts'
import { readInputs } from './pipeline/inputs.ts'
import { type Options, resolveOptions, type Settings } from './support/options.ts'
import { Progress } from '#shared/support/progress'
import { writeReport } from './pipeline/run.ts'
import { setChildren } from './sheets/copy.ts'
import { Keeper, pathMatcher } from './sheets/keeper.ts'
import { straySemicolon } from './sheets/parse.ts'
import { hasAnnotations, pruneAnnotated } from './edits/prune-annotated.ts'
import { scanSheet } from './sheets/scan.ts'

export type { Options, Scenario } from './support/options.ts'

/** Removes rules by their annotations, with no browser. Given `pages`, it opens those and judges the rules itself. */
export default function pruneCss(options?: Options): Plugin {
  const hasPages = options?.pages !== undefined
  const settings = { ...resolveOptions(options, !hasPages), guard: false, inline: false }
  if (options?.inline) {
    throw new UnladenError(
      'Option `inline` changes pages, which a PostCSS plugin cannot. Use the Vite or Rollup plugin, or the command.',
    )
  }
  if (options?.guard && settings.mode !== 'annotate') {
    throw new UnladenError(
      'Option `guard` puts a script into each page, which a PostCSS plugin cannot. Use the Vite or Rollup plugin, or the command.',
    )
  }
  if (!hasPages && (settings.mode !== 'prune' || settings.verify || settings.report)) {
    throw new UnladenError(
      'Without `pages`, this plugin only prunes by annotations. Give `pages` to annotate, verify or report.',
    )
  }

  return {
    postcssPlugin: 'unladen-css',
    async OnceExit(root, { result }) {
      const file = resolve(result.opts.from ?? 'style.css')
      if (pathMatcher(settings.exclude)(file) || !(hasPages || hasAnnotations(root))) return
      const fault = scanSheet(file, root.toString()).fault ?? straySemicolon(root)
      if (fault)
        return void result.warn(
          prefixed(
            `${file}:${fault.line}: ${fault.cause}, so the stylesheet is not pruned. Fix the syntax to have it pruned.`,
          ),
        )
      const pruned = hasPages
        ? await judge(root, file, settings, result)
        : pruneAnnotated(root, settings.remove, new Keeper(settings.keep))
      if (!pruned) return
      root.raws = pruned.raws
      setChildren(root, pruned.nodes)
    },
  }
}
pruneCss.postcss = true as const
// `require()` gives the function itself, with or without `.default`.
pruneCss.default = pruneCss
export { pruneCss as 'module.exports' }

/** The sheet counts as part of every page, since the pages may link it under the name that it gets later. */
async function judge(root: Root, file: string, settings: Settings, result: Result): Promise<Root | undefined> {
  const cwd = process.cwd()
  const project = projectSite(settings.pages, cwd, result.opts.from ? [dirname(file)] : [])
  const path = result.opts.from ? project.pathOf(file) : 'unladen-input.css'
  const css = Buffer.from(root.toString())
  const read = new Set(project.files)
  const site: Site = {
    ...project.site,
    read(other) {
      if (other === path) return css
      const bytes = project.site.read(other)
      if (bytes) read.add(project.fileOf(other))
      return bytes
    },
    realPath: (other) => (project.site.realPath?.(other) === project.site.realPath?.(path) ? path : other),
    isReadOnly: (other) => other !== path,
    shared: [path],
    trees: new Map([[path, root]]),
  }

  const { runPipeline } = await import('./pipeline/pipeline.ts')
  const inputs = await readInputs(site, settings, cwd)
  const outcome = await runPipeline({
    site,
    settings: { ...settings, pages: project.pages },
    inputs,
    cache: Cache.open(settings.cache, cwd),
    progress: new Progress(),
    explains: settings.report !== undefined,
  })
  await writeReport(outcome, settings, cwd)
  for (const warning of outcome.summary.warnings) result.warn(prefixed(warning))
  for (const { name } of [...inputs.content, ...inputs.usage]) read.add(resolve(cwd, name))
  const from = { plugin: 'unladen-css', parent: file }
  for (const dependency of read) result.messages.push({ type: 'dependency', file: dependency, ...from })
  for (const folder of globFolders([...settings.pages.filter(isGlob), ...settings.content, ...settings.usage], cwd))
    result.messages.push({ type: 'dir-dependency', ...folder, ...from })
  return settings.mode === 'report' ? undefined : outcome.trees.get(path)
}
