import { posix } from 'node:path'
import { ableTo, type Tokens } from '../../names/tokens.ts'
import type { Code, Markup } from '../../names/markup.ts'
import type { Ability } from '../../names/platform.ts'
import { TokenIndex, toName } from '../../names/token-index.ts'
import { TAKEN_AS_TEXT } from '../../sheets/reasons.ts'
import type { SheetStore } from '../../sheets/store.ts'
import { decode } from '#shared/site/encoding'
import type { Resource, Resources } from '../../site/resources.ts'
import { isScriptPath, isSheetPath } from '../../site/site.ts'
import { describeUrl, isOwn, resolveUrl } from '../../site/urls.ts'
import {
  blockedScript,
  type MissingEvidence,
  oversizedFile,
  unparsedScript,
  unreadScript,
} from '../../support/missing-evidence.ts'
import { HOLE } from '../../support/patterns.ts'
import type { RecordedRequest } from '../../visit/visit.ts'
import type { FileFinder } from './file-finder.ts'
import { ignoresStyles, inlineKeyOf } from './ignores-styles.ts'
import { ImportMap } from './import-map.ts'
import type { ParseCache } from '../parsing/parse-cache.ts'
import { SheetDependencies } from './sheet-dependencies.ts'
import type { SiteMap } from '../parsing/site-map.ts'

export interface DependencyInputs {
  resources: Resources
  store: SheetStore
  parseCache: ParseCache
  finder: FileFinder
  map: SiteMap
}

const MEDIA = /^(?:image(?!.*xml)|audio|video|font)\b|pdf/

/** Everything that a page loads or could come to load: its scripts, theirs in turn, data and sheets. */
export class Dependencies {
  /** Its code, and the data that this could fetch. */
  readonly sources = new Set<Tokens>()
  /** The scripts that run before first paint. */
  readonly early = new Set<Tokens>()
  /** Those of them that are in `<body>`, and so can change more than `<html>`. */
  readonly earlyInBody = new Set<Tokens>()
  /** Its script files by URL, and its inline scripts by text, that cannot tell whether its stylesheets apply. */
  readonly ignoringStyles = new Set<string>()
  /** Likewise those that restyle the page by what is stored. */
  readonly restoringState = new Set<string>()
  /** The code that may name what the page stores: its scripts that use storage, and the handlers that may call them. */
  readonly storing = new Set<Tokens>()
  /** All tokens that may name keyframes, fonts or custom properties, including those of markup and SVG sprites. */
  readonly mentioning = new Set<Tokens>()
  readonly missingEvidence: MissingEvidence[] = []
  /** The pages of the site that its strings name. */
  readonly pages = new Set<string>()
  readonly scripts = new Set<Tokens>()
  readonly sheets: SheetDependencies
  isScripted = false

  readonly #inputs: DependencyInputs
  readonly #name: string
  readonly #seen = new Set<string>()
  readonly #importMap = new ImportMap()
  /** Files that count only if the page turns out to be able to fetch them. */
  readonly #fetchable = new Set<string>()
  /** Lists of files that a URL built at run time might refer to. */
  readonly #vague = new Set<string[]>()
  #document: Pick<Markup, 'baseUrl' | 'encoding'> = { baseUrl: 'about:blank', encoding: 'utf-8' }

  /** The main document's markup comes first. */
  static async of(
    markups: Markup[],
    requests: RecordedRequest[],
    name: string,
    inputs: DependencyInputs,
  ): Promise<Dependencies> {
    const dependencies = new Dependencies(name, inputs, markups[0]?.encoding)
    await dependencies.#gather(markups, requests)
    return dependencies
  }

  private constructor(name: string, inputs: DependencyInputs, encoding: string | undefined) {
    this.#name = name
    this.#inputs = inputs
    this.sheets = new SheetDependencies(inputs, encoding)
  }

  can(ability: Ability): boolean {
    return [...this.sources].some(({ abilities }) => abilities.includes(ability))
  }

  async #gather(markups: Markup[], requests: RecordedRequest[]): Promise<void> {
    const { resources, parseCache } = this.#inputs
    // The main document goes last, because later URLs are resolved against the last document that was added.
    for (const markup of markups.toReversed()) await this.#takeMarkup(markup)
    for (const path of resources.site.shared ?? []) await this.#takeFile(path)
    for (const { url, type, text } of requests) {
      if (type === 'script') await this.#takeScript(url)
      else if (type === 'stylesheet') await this.sheets.takeLinked(url)
      else if (type === 'document') this.sheets.takeInline(url)
      else if (text !== undefined) await this.#take(parseCache.text(text, describeUrl(url), 'data').tokens, url)
      else if ((type === 'fetch' || type === 'xhr') && resources.file(url)) await this.#takeFetched(url)
    }

    this.isScripted = this.scripts.size > 0 || markups.some(({ code }) => code.some(({ url }) => url))
    if (!this.isScripted) return this.sources.clear()
    const links = markups.flatMap((markup) => markup.links)
    for (let count = -1; count !== this.#seen.size;) {
      count = this.#seen.size
      await this.#takeVaguelyNamed()
      if (!this.can('fetch')) continue
      for (const url of this.#fetchable) await this.#takeFetched(url)
      for (const url of links.splice(0)) if (this.#inputs.map.isLinkToData(url)) await this.#takeFetched(url)
    }
  }

  async #takeMarkup(markup: Markup): Promise<void> {
    this.#document = markup
    this.mentioning.add(markup.attributes)
    for (const { kind, text } of markup.code)
      if (kind === 'importmap' && text) this.#importMap.add(text, markup.baseUrl)
    // Sheets first: they are parsed here while other threads read the scripts.
    for (const url of markup.sheets) await this.sheets.takeLinked(url)
    for (const url of markup.alternateSheets)
      await this.sheets.takeLinked(url, 'its link has a title, by which it can be switched')
    for (const code of markup.code) await this.#takeCode(code)
    if (markup.code.length > 0) await this.#follow(markup.attributes, markup.baseUrl)
  }

  async #takeCode(code: Code): Promise<void> {
    const { text = '', url, kind, isEarly, isInBody } = code
    if (url) return kind === 'data' ? this.#takeFetched(url) : this.#takeScript(url, code, kind === 'inert')
    const isScript = kind === 'script' || kind === 'inert'
    const { tokens, fault } = this.#inputs.parseCache.text(text, this.#name, isScript ? 'script' : 'data')
    if (kind === 'script' && fault) this.missingEvidence.push(unparsedScript(`${this.#name}: an inline script`, fault))
    if (isScript) this.scripts.add(tokens)
    if (kind === 'inert' || (isScript && tokens.abilities.includes('share'))) this.storing.add(tokens)
    if (isEarly) this.early.add(tokens)
    if (isEarly && isInBody) this.earlyInBody.add(tokens)
    if (isEarly && !fault && ignoresStyles(tokens)) this.ignoringStyles.add(inlineKeyOf(text))
    if (tokens.abilities.includes('restore-state')) this.restoringState.add(inlineKeyOf(text))
    await this.#take(tokens, this.#document.baseUrl)
  }

  async #takeScript(url: string, tag?: Code, mayBeOther = false): Promise<void> {
    const { resources, parseCache } = this.#inputs
    if (url.startsWith('blob:') || !this.#isNew(url)) return
    const loaded = await resources.load(url)
    if (!loaded.bytes) {
      const missing = resources.isBlocked(url) ? blockedScript(url) : unreadScript(describeUrl(url), loaded.failure)
      return this.#noteMissingEvidence(url, missing)
    }

    const name = loaded.path ?? describeUrl(url)
    if (loaded.type === 'text/css') return this.sheets.takeLinked(url, TAKEN_AS_TEXT)
    if (loaded.type.includes('wasm')) return
    const as = loaded.type.includes('json') ? 'data' : 'script'
    const { tokens, fault, isTooLarge } = await parseCache.file(loaded, name, as, this.#document.encoding)
    if (fault && isTooLarge) this.#noteMissingEvidence(url, oversizedFile(name, fault))
    else if (fault && !mayBeOther) this.missingEvidence.push(unparsedScript(`${name}: the script`, fault))
    this.scripts.add(tokens)
    if (tokens.abilities.includes('share')) this.storing.add(tokens)
    if (tokens.abilities.includes('restore-state')) this.restoringState.add(url)
    if (tag?.isEarly) this.early.add(tokens)
    if (tag?.isBlocking && !fault && ignoresStyles(tokens)) {
      this.ignoringStyles.add(url)
      // It does not wait for the stylesheets, so it may run before first paint.
      if (tag.isInBody) this.earlyInBody.add(tokens)
    }
    await this.#take(tokens, url.startsWith('data:') ? this.#document.baseUrl : url)
  }

  #noteMissingEvidence(url: string, missing: MissingEvidence): void {
    // An ignored script is assumed to add no classes, but it may be the library that the page fetches data with.
    if (this.#inputs.resources.isIgnored(url)) this.sources.add(ableTo(describeUrl(url), 'fetch'))
    else this.missingEvidence.push(missing)
  }

  async #takeFetched(url: string): Promise<void> {
    const { resources, parseCache, map } = this.#inputs
    if (!this.#isNew(`fetched ${url}`)) return
    const loaded = await resources.load(url)
    if (!loaded.bytes) return
    const name = loaded.path ?? describeUrl(url).slice(0, 200)
    if (map.hasPage(name)) this.pages.add(name)
    else if (/(?:java|ecma)script/.test(loaded.type)) await this.#takeScript(url)
    else if (loaded.type === 'text/css') await this.sheets.takeLinked(url, TAKEN_AS_TEXT)
    else if (isData(loaded)) {
      const { tokens, fault } = await parseCache.file(loaded, loaded.path ?? describeUrl(url), 'data')
      if (fault) this.#noteMissingEvidence(url, oversizedFile(name, fault))
      await this.#take(tokens, url.startsWith('data:') ? this.#document.baseUrl : url)
    }
  }

  async #take(tokens: Tokens, url: string): Promise<void> {
    if (this.sources.has(tokens)) return
    this.sources.add(tokens)
    this.mentioning.add(tokens)
    await this.#follow(tokens, url)
  }

  async #follow(tokens: Tokens, from: string): Promise<void> {
    const { finder, resources } = this.#inputs
    const bases = [from, this.#document.baseUrl, resources.addresses.urlOf('')]
    for (const specifier of tokens.imports.filter((text) => !text.includes(HOLE))) {
      for (const url of this.#importMap.resolve(specifier, from)) {
        // `getScript` and `src` resolve against the page instead, which the search below covers.
        if (resources.file(url) || !finder.hasFileNamedLike(specifier)) await this.#takeScript(url)
      }
    }
    for (const path of finder.named(tokens, bases)) await this.#takeFile(path)
    this.#vague.add(finder.vaguelyNamed(tokens))
    for (const text of tokens.paths) {
      if (text.includes(HOLE)) continue
      if (text.startsWith('data:')) await this.#takeFetched(text)
      else if (!isOwn(from)) await this.#tryRemote(text, bases)
    }
  }

  /** A running server has no file list to search, so request the path to see whether it exists. */
  async #tryRemote(text: string, bases: string[]): Promise<void> {
    const { resources } = this.#inputs
    if (!/\.(?:m?js|css)$/.test(text)) return
    const urls = bases.flatMap((base) => [text, `/${text}`].flatMap((form) => resolveUrl(form, base)?.href ?? []))
    for (const url of new Set(urls.filter((one) => resources.isAllowed(one)))) {
      const loaded = await resources.load(url)
      if (loaded.bytes && loaded.type === 'text/css') return this.sheets.takeLinked(url)
      if (loaded.bytes && loaded.type.includes('script')) return this.#takeScript(url)
    }
  }

  async #takeFile(path: string, isGuess = false): Promise<void> {
    const { resources, parseCache, map } = this.#inputs
    if (map.hasPage(path)) return void this.pages.add(path)
    const url = resources.addresses.urlOf(path)
    if (isScriptPath(path)) return this.#takeScript(url, undefined, isGuess)
    if (isSheetPath(path)) return isGuess ? this.sheets.takeGuessed(url) : this.sheets.takeLinked(url)
    if (!/\.map$/i.test(path)) this.#fetchable.add(url)
    // A sprite takes custom properties from the page that shows it.
    const sprite = !isGuess && /\.svg$/i.test(path) && resources.file(url)
    if (sprite) this.mentioning.add((await parseCache.file(sprite, path, 'data')).tokens)
  }

  /** For URLs built at run time: adds each candidate that no page is known to load, or whose name is in the code. */
  async #takeVaguelyNamed(): Promise<void> {
    for (const paths of this.#vague) {
      for (const path of paths) {
        const { letters } = toName(posix.basename(path).replace(/(?:\.min)?\.\w+$/, ''))
        const isInScripts = (): boolean => [...this.sources].some((tokens) => TokenIndex.for(tokens).hasPart(letters))
        if (!this.#inputs.map.isLoaded(path) || isInScripts()) await this.#takeFile(path, true)
      }
    }
  }

  #isNew(key: string): boolean {
    if (this.#seen.has(key)) return false
    this.#seen.add(key)
    return true
  }
}

const isData = ({ type, bytes }: Resource): boolean =>
  !MEDIA.test(type) && !decode(bytes.subarray(0, 512)).text.includes('\0')
