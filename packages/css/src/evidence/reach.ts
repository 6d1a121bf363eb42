import { posix } from 'node:path'
import { decode } from '../site/encoding.ts'
import { isFragment } from '../site/html.ts'
import type { Resource, Resources } from '../site/resources.ts'
import { isPagePath, isScriptPath, isSheetPath } from '../site/site.ts'
import { describeUrl, isOwn, resolveUrl } from '../site/urls.ts'
import { type Ability, Facts } from '../names/facts.ts'
import { HOLE } from '../support/patterns.ts'
import { readCode, type Reading } from '../names/read-code.ts'
import type { SheetStore } from '../sheets/store.ts'
import type { CodeLibrary } from './code-library.ts'
import type { RecordedDocument } from '../dom/record.ts'
import type { FileFinder } from './file-finder.ts'
import { blockedScript, type Gap, unparsedScript, unreadScript } from '../support/gaps.ts'
import { type Code, type Markup, readMarkup } from '../names/markup.ts'
import { SheetReach } from './sheet-reach.ts'
import type { Visit } from '../visit/visit.ts'

export interface ReachTools {
  resources: Resources
  store: SheetStore
  library: CodeLibrary
  finder: FileFinder
}

const DATA_TYPE = /^text\/|json|xml|octet-stream/

/** Everything that a page loads or could come to load: its scripts, theirs in turn, data and sheets. */
export class Reach {
  /** What could act on the page. Empty if it has no script. */
  readonly sources = new Set<Facts>()
  readonly early = new Set<Facts>()
  /** Whatever may name keyframes, fonts and custom properties, whether or not it can act. */
  readonly mentioning = new Set<Facts>()
  readonly gaps: Gap[] = []
  /** Hashes of the scripts' contents. */
  readonly scripts = new Set<string>()
  readonly sheets: SheetReach
  isEditable = false

  readonly #tools: ReachTools
  readonly #name: string
  readonly #seen = new Set<string>()
  readonly #importMap = new Map<string, string>()
  /** Files that count only if the page turns out to be able to fetch them. */
  readonly #fetchable = new Map<string, Ability>()
  readonly #vague = new Set<string>()
  #document: Pick<RecordedDocument, 'baseUrl' | 'encoding'> = { baseUrl: 'about:blank', encoding: 'utf-8' }

  static async of(visit: Visit, name: string, tools: ReachTools): Promise<Reach> {
    const reach = new Reach(name, tools, visit.documents[0]?.encoding)
    await reach.#gather(visit)
    return reach
  }

  private constructor(name: string, tools: ReachTools, encoding: string | undefined) {
    this.#name = name
    this.#tools = tools
    this.sheets = new SheetReach(tools, encoding)
  }

  async #gather({ documents, requests }: Visit): Promise<void> {
    const { resources } = this.#tools
    const markups: Markup[] = []
    // The main document comes last, so that the rest is resolved against it.
    for (const document of documents.toReversed()) markups.push(await this.#takeDocument(document))
    for (const path of resources.site.shared ?? []) await this.#takeFile(path)
    for (const { url, type, text } of requests) {
      if (type === 'script') await this.#takeScript(url)
      else if (type === 'stylesheet') await this.sheets.takeLinked(url)
      else if (type === 'document') this.sheets.takeInline(url)
      else if (text !== undefined) await this.#take(readCode(text, describeUrl(url), 'data'), url, true)
      else if ((type === 'fetch' || type === 'xhr') && resources.file(url)) await this.#takeFetched(url)
    }

    const isScripted = this.scripts.size > 0 || markups.some(({ code }) => code.some(({ url }) => url))
    if (!isScripted) this.sources.clear()
    else for (const { carried } of markups) this.sources.add(carried)
    for (let count = -1; count !== this.#seen.size;) {
      count = this.#seen.size
      await this.#takeWhatCanBeFetched()
    }
  }

  async #takeDocument(document: RecordedDocument): Promise<Markup> {
    this.#document = document
    const markup = readMarkup(document, this.#name)
    this.isEditable ||= markup.isEditable
    this.mentioning.add(markup.carried)
    for (const code of markup.code) await this.#takeCode(code)
    for (const url of markup.sheets.flatMap((href) => this.#resolve(href) ?? [])) await this.sheets.takeLinked(url)
    if (markup.code.length > 0) {
      await this.#follow(markup.carried, document.baseUrl)
      for (const url of markup.links.flatMap((href) => this.#resolve(href) ?? [])) this.#noteLink(url)
    }
    return markup
  }

  async #takeCode({ text, url, kind, isEarly }: Code): Promise<void> {
    const href = url && this.#resolve(url)
    if (href) return kind === 'data' ? this.#takeFetched(href) : this.#takeScript(href, isEarly, kind === 'inert')
    if (text === undefined || !this.#isNew(text)) return
    const reading = readCode(text, this.#name, kind === 'script' || kind === 'inert' ? 'script' : 'data')
    if (kind === 'importmap') this.#takeImportMap(text)
    if (kind === 'script' && reading.fault)
      this.gaps.push(unparsedScript(`${this.#name}: an inline script`, reading.fault))
    if (kind === 'script' || kind === 'inert') this.scripts.add(reading.hash)
    if (isEarly) this.early.add(reading.facts)
    await this.#take(reading, this.#document.baseUrl)
  }

  async #takeScript(url: string, isEarly = false, mayBeOther = false): Promise<void> {
    const { resources, library } = this.#tools
    if (url.startsWith('blob:') || !this.#isNew(url)) return
    const loaded = await resources.load(url)
    if (!loaded.bytes) {
      const gap = resources.isBlocked(url) ? blockedScript(url) : unreadScript(describeUrl(url), loaded.failure)
      // What is ignored adds no classes of its own, but may be the library through which the page does.
      if (resources.isIgnored(url)) this.sources.add(new Facts(describeUrl(url), ['fetch']))
      else this.gaps.push(gap)
      return
    }

    const name = loaded.path ?? describeUrl(url)
    if (loaded.type === 'text/css') return this.sheets.takeLinked(url)
    if (loaded.type.includes('wasm')) return
    const reading = await library.file(
      loaded,
      name,
      loaded.type.includes('json') ? 'data' : 'script',
      this.#document.encoding,
    )
    if (reading.fault && !mayBeOther) this.gaps.push(unparsedScript(`${name}: the script`, reading.fault))
    this.scripts.add(reading.hash)
    if (isEarly) this.early.add(reading.facts)
    await this.#take(reading, url.startsWith('data:') ? this.#document.baseUrl : url)
  }

  async #takeFetched(url: string): Promise<void> {
    if (!this.#isNew(`fetched ${url}`)) return
    const loaded = await this.#tools.resources.load(url)
    if (!loaded.bytes) return
    if (loaded.type.includes('javascript')) await this.#takeScript(url)
    else if (loaded.type === 'text/css') await this.sheets.takeLinked(url)
    else if (isData(loaded))
      await this.#take(await this.#tools.library.file(loaded, loaded.path ?? describeUrl(url), 'data'), url, true)
  }

  async #take({ facts }: Reading, url: string, isFetched = false): Promise<void> {
    this.sources.add(facts)
    this.mentioning.add(facts)
    await this.#follow(facts, url, isFetched)
  }

  async #follow(facts: Facts, from: string, isFetched = false): Promise<void> {
    const { finder, resources } = this.#tools
    const bases = [from, this.#document.baseUrl, resources.addresses.urlOf('')]
    for (const specifier of facts.imports) {
      const url = specifier.includes(HOLE) ? undefined : this.#resolveImport(specifier, from)
      // `getScript` and `src` resolve against the page instead, which the search below covers.
      if (url && (resources.file(url) || finder.named(specifier, bases).length === 0)) await this.#takeScript(url)
    }
    for (const text of [...facts.paths, ...facts.imports]) {
      for (const path of finder.named(text, bases)) {
        // Following the links of fetched pages would take in the whole site.
        if (isFetched && isPagePath(path)) this.#noteLink(resources.addresses.urlOf(path), false)
        else await this.#takeFile(path)
      }
      for (const path of finder.vaguelyNamed(text)) this.#vague.add(path)
      if (!isOwn(from)) await this.#tryRemote(text, bases)
    }
  }

  /** A running server lists no files, so a name is just tried on it. */
  async #tryRemote(text: string, bases: string[]): Promise<void> {
    const { resources } = this.#tools
    if (text.includes(HOLE) || !/\.(?:m?js|css)$/.test(text)) return
    for (const url of new Set(
      bases.flatMap((base) => [text, `/${text}`].flatMap((form) => resolveUrl(form, base)?.href ?? [])),
    )) {
      if (!resources.isAllowed(url)) continue
      const loaded = await resources.load(url)
      if (loaded.bytes && /script|css/.test(loaded.type)) return this.#takeScript(url)
    }
  }

  async #takeFile(path: string): Promise<void> {
    const { resources, library } = this.#tools
    const url = resources.addresses.urlOf(path)
    if (isScriptPath(path)) return this.#takeScript(url)
    if (isSheetPath(path)) return this.sheets.takeLinked(url)
    if (!this.#fetchable.has(url) || isPagePath(path)) this.#fetchable.set(url, 'fetch')
    // A sprite takes custom properties from the page that shows it.
    const sprite = /\.svg$/i.test(path) && resources.file(url)
    if (sprite) this.mentioning.add((await library.file(sprite, path, 'data')).facts)
  }

  /** A link to a fragment is there for a script to fetch. A link to a page is, too, if a script parses pages. */
  #noteLink(url: string, mayBePage = true): void {
    const file = this.#fetchable.has(url) ? undefined : this.#tools.resources.file(url)
    if (!file || !isPagePath(file.path ?? '')) return
    if (isFragmentFile(file)) this.#fetchable.set(url, 'fetch')
    else if (mayBePage) this.#fetchable.set(url, 'parse-pages')
  }

  async #takeWhatCanBeFetched(): Promise<void> {
    const sources = [...this.sources]
    // A sanitiser parses markup too, so following links takes a script that does both.
    const can = (ability: Ability): boolean =>
      sources.some(({ abilities }) => abilities.has('fetch') && abilities.has(ability))
    for (const path of this.#vague) {
      const stem = posix.basename(path).replace(/(?:\.min)?\.\w+$/, '')
      if (sources.some(({ words }) => words.has(stem))) await this.#takeFile(path)
      else if (isPagePath(path)) this.#noteLink(this.#tools.resources.addresses.urlOf(path), false)
    }
    for (const [url, ability] of this.#fetchable) if (can(ability)) await this.#takeFetched(url)
  }

  #takeImportMap(json: string): void {
    try {
      for (const [specifier, target] of Object.entries(JSON.parse(json).imports ?? {})) {
        this.#importMap.set(specifier, this.#resolve(String(target)) ?? '')
      }
    } catch {
      // The browser ignores it too.
    }
  }

  #resolveImport(specifier: string, from: string): string | undefined {
    for (const [key, target] of this.#importMap) {
      if (key === specifier || (key.endsWith('/') && specifier.startsWith(key)))
        return target + specifier.slice(key.length)
    }
    return /^(?:\.{0,2}\/|https?:)/.test(specifier) ? resolveUrl(specifier, from)?.href : undefined
  }

  #resolve(href: string): string | undefined {
    return resolveUrl(href, this.#document.baseUrl)?.href
  }

  #isNew(key: string): boolean {
    return !this.#seen.has(key) && Boolean(this.#seen.add(key))
  }
}

const isData = ({ type, bytes }: Resource): boolean =>
  DATA_TYPE.test(type) && !decode(bytes.subarray(0, 512)).text.includes('\0')

const isFragmentFile = ({ bytes }: Resource): boolean => isFragment(decode(bytes.subarray(0, 4096)).text)
