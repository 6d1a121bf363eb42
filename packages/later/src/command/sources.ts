// From the tags of a built page to the code behind them.
import { posix } from 'node:path'
import { cdnUrlOf } from '#shared/cdn/urls'
import { readText } from '#shared/site/encoding'
import type { SiteFiles } from '#shared/site/site'
import { factOf } from '../code/facts.ts'
import type { Source } from '../code/source.ts'
import { type Page, relOf, type ScriptTag } from '../html/parse.ts'
import { memoize } from '#shared/support/memoize'
import { encodePath, splitUrl } from '../support/urls.ts'

/** Stands for the site's origin, which a folder does not know. */
const SITE = 'http://site.invalid'

const parseUrl = (url: string, base?: string) => (URL.canParse(url, base) ? new URL(url, base) : undefined)

/** Where a page stands, and how its text is to be read. */
export interface PageContext {
  file: string
  page: Page
  /** Gives a part of the page's text as the browser reads it. */
  decode(text: string): string
  /** That of the scripts which declare none. */
  charset: string | undefined
}

export class Sources {
  readonly #site: SiteFiles
  readonly #files: Set<string>
  readonly #base: URL
  /** Three steps ask for each tag, and parsing URLs is slow. */
  readonly #found = new WeakMap<ScriptTag, string | undefined>()
  readonly #texts = memoize((charset: string | undefined) =>
    memoize((file: string) => readText(this.#site.read(file) ?? '', charset)),
  )

  constructor(site: SiteFiles) {
    this.#site = site
    this.#files = new Set(site.files)
    this.#base = new URL(site.base.replace(/\/?$/, '/'), SITE)
  }

  /** The file of the folder that a tag loads. */
  fileOf(tag: ScriptTag, context: PageContext): string | undefined {
    if (!this.#found.has(tag)) this.#found.set(tag, this.#find(tag, context))
    return this.#found.get(tag)
  }

  #find(tag: ScriptTag, context: PageContext): string | undefined {
    const url = tag.src ? parseUrl(context.decode(tag.src), this.#baseFor(tag, context)) : undefined
    return url && this.#fileAt(url, context)
  }

  sourceOf(tag: ScriptTag, context: PageContext): Source {
    const isModule = tag.kind === 'module'
    if (tag.src === undefined) {
      const code = context.decode(tag.code)
      return isModule ? this.#withImports(code, this.#baseFor(tag, context), context) : { code: [code] }
    }
    const url = context.decode(tag.src)
    // What we write is read in the page's encoding too, so a preload needs the URL's real characters.
    const link = url === tag.src ? {} : { link: { url } }
    const onCdn = cdnUrlOf(url) ?? ''
    const isOnCdn = this.#site.cdn?.files.has(onCdn)
    const file = isOnCdn ? onCdn : this.fileOf(tag, context)
    if (file === undefined) return link
    const code = this.#texts(isModule ? 'utf-8' : (tag.attributes.get('charset') ?? context.charset))(file)
    return {
      ...link,
      ...(isModule ? this.#withImports(code, isOnCdn ? file : this.#urlOf(file), context) : { code: [code] }),
    }
  }

  /** The URL of a file at the top of the folder. It is made from that of a script, so it holds wherever that one does. */
  urlOfRootFile(name: string, context: PageContext): string {
    const { page, file } = context
    const upFrom = (path: string) => '../'.repeat(path.split('/').length - 1) + name
    for (const tag of page.scripts.filter(({ start }) => start > (page.base?.start ?? -1))) {
      const script = this.fileOf(tag, context)
      if (script === undefined) continue
      const [, origin, path] = /^((?:https?:)?\/\/[^/]*|)(.*)$/is.exec(splitUrl(context.decode(tag.src!))[0])!
      return origin + posix.join(posix.dirname(path!.replaceAll('\\', '/')), upFrom(script))
    }
    return page.base ? this.#base.pathname + name : upFrom(file)
  }

  #urlOf(file: string): string {
    return this.#base.href + encodePath(file)
  }

  /** A <base> holds from where it stands. */
  #baseFor({ start }: ScriptTag, { file, page }: PageContext): string {
    const base = page.base && page.base.start < start ? page.base.attributes.get('href')! : ''
    return parseUrl(base, this.#urlOf(file))?.href ?? this.#urlOf(file)
  }

  #fileAt(url: URL, { page }: PageContext): string | undefined {
    if (url.host !== this.#base.host) {
      // Hugo and Jekyll themes write the site's own URLs in full.
      const canonical = page.tags.find((tag) => relOf(tag).includes('canonical'))?.attributes.get('href')
      if (!url.host || url.host !== parseUrl(canonical ?? '')?.host) return undefined
    }
    const [path] = splitUrl(url.pathname)
    const [base] = splitUrl(this.#base.pathname)
    if (base !== '/' && !path.startsWith(base)) return undefined
    // A site that is served below some path has that path in its URLs, but not on disk.
    const parts = path.slice(base.length).split('/')
    const candidates = parts.map((_, at) => parts.slice(at).join('/'))
    const isPrefix = base === '/' && !this.#hasFolder(parts[0]!)
    return (isPrefix ? candidates : candidates.slice(0, 1)).find((file) => this.#files.has(file))
  }

  readonly #hasFolder = memoize((name: string) => this.#site.files.some((file) => file.startsWith(`${name}/`)))

  #withImports(entry: string, entryUrl: string, context: PageContext): Source {
    const modules = new Map([[entryUrl, entry]])
    let partial = false
    for (const [from, code] of modules) {
      for (const specifier of factOf(code, 'imports')) {
        // Any other specifier is for an import map.
        const url = /^(?:\.{0,2}\/|https?:)/.test(specifier) ? parseUrl(specifier, from) : undefined
        const file = url && this.#fileAt(url, context)
        if (file === undefined) partial = true
        else modules.set(this.#urlOf(file), this.#texts('utf-8')(file))
      }
    }
    return { code: [...modules.values()], partial }
  }
}
