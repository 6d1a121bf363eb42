// Which scripts of a page must keep their path, and which files they may fetch.
import { readFileSync } from 'node:fs'
import { dirname, posix } from 'node:path'
import { readText } from '#shared/site/encoding'
import { factOf } from '../code/facts.ts'
import { hint, watchesDocument } from '../code/hints.ts'
import { canLoad, type Mention } from '../code/paths.ts'
import { HOLE } from '../code/parsed-script.ts'
import { isFile, locateFile, pathFrom, type Project } from '../files/locate.ts'
import type { Warn } from '../support/messages.ts'
import { isExternal, splitUrl } from '../support/urls.ts'
import { isFolder, packageOf, parentOf, type Place, within } from './places.ts'
import { ASSET, DATA, SCRIPT } from './private.ts'
import { type Refusal, Shipment, type ShipRequest } from './shipment.ts'

/** A classic script, or a tag that may become one. */
export interface Fetcher {
  where: string
  label: string
  code: string
  /** Missing for inline code, and for a file that stays where it is anyway. */
  file?: Place | undefined
  /** The values of its tag's attributes. */
  values?: string[]
  /** The `src` of a tag that the browser does not run, and that a script may fetch and compile. */
  source?: string | undefined
  /** Whether another script loads it. It may then be a worker, whose URLs start from its own folder. */
  isFetched?: boolean
}

export interface Site {
  project: Project
  /** The page's path from the root. */
  page: string
  baseHref?: string | undefined
  warn: Warn
  /** Whether the `files` option names a file. */
  isListed(path: string): boolean
}

const REFUSALS: Record<Refusal, string> = {
  private: 'it looks like configuration or server code',
  outside: 'a link leads out of the project to it',
  root: "it is in the project's root",
}

/** What a server runs, and does not hand out. */
const SERVED = /\.(?:php\d?|cgi|as[hp]x?|jsp)$/i

const addsEnding = hint(/['"`}]\.js['"`]/)

const namesScriptTag = hint(/['"`]script['"`]/i)

const climbs = (code: string) => factOf(code, 'imports').some((url) => url.startsWith('.'))

class FetchAnalysis {
  readonly shipment: Shipment
  readonly #site: Site
  readonly #fetchers: Fetcher[]
  readonly #canLoad: boolean
  readonly #hasModuleLoader: boolean

  constructor(fetchers: Fetcher[], site: Site) {
    this.shipment = new Shipment(site.project)
    this.#site = site
    this.#fetchers = [...fetchers]
    this.#canLoad = fetchers.some(({ code }) => canLoad(code))
    this.#hasModuleLoader = fetchers.some(({ code }) => canLoad(code) && addsEnding(code))
    // A script that is found in this way is added to the list, and has its turn too.
    for (const fetcher of this.#fetchers) this.#visit(fetcher)
  }

  #visit(fetcher: Fetcher) {
    const { code, file, values = [], where, label } = fetcher
    const readsUrl = factOf(code, 'readsOwnUrl')
    // A module system resolves `./a.js` from the script's own URL.
    const own = file && (readsUrl || climbs(code)) ? parentOf(file) : undefined
    if (file && (own || factOf(code, 'findsItself') || this.#isSought(file)) && !/(?:^|\/)\./.test(file.served)) {
      this.shipment.kept.set(file.path, file.served)
    }
    if (own && readsUrl && this.#canLoad && !this.#addFolder(own, fetcher) && !this.#site.isListed(file!.path)) {
      const cause = `\`${label}\` reads its own URL and may fetch files beside it, but that folder holds more than a library, or is a link out of the project, and is not shipped.`
      this.#site.warn(
        where,
        `${cause} Give it a folder of its own, or list it and what it fetches in the \`files\` option.`,
      )
    }
    const from = own ?? (file && fetcher.isFetched ? parentOf(file) : undefined)
    const source = fetcher.source === undefined ? undefined : this.#fromPage(fetcher.source)
    if (source && isFile(source.path)) this.#addFile(source, fetcher, true)
    for (const mention of factOf(code, 'mentions')) this.#follow(mention, fetcher, from)
    for (const value of values) this.#followValue(value, fetcher)
  }

  /** Whether a script that searches the page's tags holds this file's name. */
  #isSought({ served }: Place): boolean {
    const stem = posix.basename(served).replace(/(?:\.min)?\.\w+$/, '')
    const name = new RegExp(`(?<![\\w$])${escape(stem)}(?:\\\\?\\.(?:min|js)|["'\\]/])`)
    // A consent tool is given its list of names by another script.
    const isWatched = this.#fetchers.some(({ code }) => watchesDocument(code) && namesScriptTag(code))
    return this.#fetchers.some(
      ({ code, file }) => (factOf(code, 'searchesTags') || (isWatched && file?.served !== served)) && name.test(code),
    )
  }

  #requestOf({ file, label, code, values = [] }: Fetcher): ShipRequest {
    const { root } = this.#site.project
    // A tag may point out of the project, and then its script's folder is as far as it goes.
    const isOutside = file?.served.includes('/') && !packageOf(file.path) && pathFrom(root, file.path).startsWith('../')
    const isNamed = (name: string) =>
      [code, ...values].some((text) => text.includes(name.includes('.') ? name : `${name}/`)) ||
      values.some((value) => `${posix.basename(value)}.js` === name)
    return { wantedBy: label, limit: isOutside ? dirname(file!.path) : root, isNamed }
  }

  /** The root, `src`, the page's own folders and `node_modules` hold far more than any script fetches. */
  #isHome(folder: Place, request: ShipRequest): boolean {
    const real = this.shipment.realPath(folder, request)
    const isHome = (path: string) =>
      /^(?:src|node_modules(?:\/@[^/]+)?)?$/.test(path) || this.#site.page.startsWith(`${path}/`)
    const isOwnLimit = request.limit !== this.#site.project.root || packageOf(folder.path)
    return real === undefined || isHome(folder.served) || (!isOwnLimit && isHome(real))
  }

  #addFolder(folder: Place, fetcher: Fetcher, pattern?: RegExp): boolean {
    const request = this.#requestOf(fetcher)
    if (!isFolder(folder.path) || this.#isHome(folder, request)) return false
    const isWanted = ({ served }: Place) => {
      if (pattern) return pattern.test(served.slice(folder.served.length + 1))
      const [, type] = DATA.exec(served) ?? []
      return type ? new RegExp(`\\.${type}\\b|['"\`]${type}['"\`]`, 'i').test(fetcher.code) : ASSET.test(served)
    }
    this.shipment.addFolder(folder, request, isWanted)
    return true
  }

  #fromPage(url: string): Place | undefined {
    const { page, project, baseHref } = this.#site
    const found = locateFile(url, page, project, baseHref, (path) => isFile(path) || isFolder(path))
    return found?.type === 'file' ? found : undefined
  }

  /** The places that a path may mean: from the page, and from the script's folder or those above it in its library. */
  #resolve(path: string, fetcher: Fetcher, own: Place | undefined): Place[] {
    const known = path.startsWith(HOLE) ? path.slice(1).replace(/^\//, '') : path
    const places = known ? [this.#fromPage(known)] : []
    const request = this.#requestOf(fetcher)
    for (let folder = own; folder && known; folder = parentOf(folder)) {
      if (folder !== own && (!known.includes('/') || this.#isHome(folder, request))) break
      places.push(within(folder, splitUrl(known)[0]))
      if (folder.served === '') break
    }
    return [...new Map(places.flatMap((place) => (place ? [[place.path, place] as const] : []))).values()]
  }

  #follow({ path, loaded }: Mention, fetcher: Fetcher, own: Place | undefined) {
    const hole = path.indexOf(HOLE, 1)
    const isTyped = ASSET.test(path) || (DATA.test(path) && !/\.html?$/i.test(path))
    if (hole < 0 && (isTyped || (loaded && /\w\.\w+$/.test(path) && !/\.html?$/i.test(path) && !SERVED.test(path)))) {
      for (const file of this.#resolve(path, fetcher, own)) if (isFile(file.path)) this.#addFile(file, fetcher, loaded)
      return
    }
    // A module loader takes the path of a script without its ending.
    if (hole < 0 && /\w\/\w/.test(path) && this.#hasModuleLoader) {
      for (const file of this.#resolve(`${path}.js`, fetcher, own))
        if (isFile(file.path)) this.#addFile(file, fetcher, false)
    }
    // `'lang/' + code + '.js'`, or a folder alone.
    const start = hole < 0 ? path : path.slice(0, path.lastIndexOf('/', hole) + 1)
    const rest = path.slice(start.length).split(HOLE).map(escape).join('.*')
    if (!/\w/.test(start)) return
    for (const folder of this.#resolve(start, fetcher, own)) {
      if (isTyped) this.#addFolder(folder, fetcher, new RegExp(`^${rest}$`))
      else for (const library of this.#librariesOf(folder, path)) this.#addFolder(folder, library)
    }
  }

  /** A folder alone may be any string. It counts where it lies with a library that fetches, or is reached from one by `..`. */
  #librariesOf({ served }: Place, path: string): Fetcher[] {
    const topOf = (path: string) => packageOf(`/${path}`) ?? path.split('/')[0]
    return this.#fetchers.filter(({ file, code }) => {
      if (!file || !factOf(code, 'readsOwnUrl')) return false
      const isReached = path.includes('../') && factOf(code, 'mentions').some((mention) => mention.path === path)
      return isReached || (served.includes('/') && topOf(served) === topOf(file.served))
    })
  }

  /** An attribute may name a file, a folder, or as `data-main` does, a script without its ending. */
  #followValue(value: string, fetcher: Fetcher) {
    if (!/^[^\s<>{}"']+$/.test(value) || isExternal(value)) return
    const isRead = factOf(fetcher.code, 'findsItself') && canLoad(fetcher.code)
    const main = isRead ? this.#fromPage(`${value}.js`) : undefined
    const named = main ?? this.#fromPage(value)
    if (!named) return
    if (isFolder(named.path)) {
      if (isRead && value.includes('/')) this.#addFolder(named, fetcher)
    } else if (ASSET.test(named.path) || named.path.endsWith('.json')) this.#addFile(named, fetcher, true)
    // What a loader starts with goes on to ask for the modules beside it.
    if (main && !this.#addFolder(parentOf(main), fetcher) && !this.#site.isListed(main.path)) {
      const cause = `\`${main.served}\` may ask for more files, but its folder holds more than those, and is not shipped.`
      this.#site.warn(fetcher.where, `${cause} List it and what it asks for in the \`files\` option.`)
    }
  }

  #addFile(file: Place, fetcher: Fetcher, loaded: boolean) {
    const isRunning = this.#fetchers.some((other) => other.file?.path === file.path)
    if (this.#site.isListed(file.path) || (isRunning && !loaded)) return
    const refusal = this.shipment.refusal(file, this.#requestOf(fetcher), loaded)
    if (refusal) {
      const cause = `This script names \`${file.served}\`, which is not shipped, since ${REFUSALS[refusal]}.`
      return this.#site.warn(fetcher.where, `${cause} If the page fetches it, list it in the \`files\` option.`)
    }
    const isNew = !this.shipment.files.has(file.served)
    this.shipment.force(file, fetcher.label)
    if (!isNew || isRunning) return
    const next = { where: fetcher.where, label: posix.basename(file.served), file }
    if (SCRIPT.test(file.path))
      this.#fetchers.push({ ...next, isFetched: true, code: readText(readFileSync(file.path)) })
    if (!file.path.endsWith('.css')) return
    for (const [, url = ''] of readFileSync(file.path, 'utf8').matchAll(
      /(?:url\(\s*["']?|@import\s*["'])([^"')\s]+)/g,
    )) {
      const linked = url.startsWith('/') ? this.#fromPage(url) : within(parentOf(file), splitUrl(url)[0])
      if (linked && ASSET.test(linked.path) && isFile(linked.path)) this.#addFile(linked, { ...next, code: '' }, true)
    }
  }
}

const escape = (text: string) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')

export const findFetchedFiles = (fetchers: Fetcher[], site: Site): Shipment =>
  new FetchAnalysis(fetchers, site).shipment
