import type { PageGlobals } from '../../dom/protocol.ts'
import type { Window } from '../browser/browser.ts'
import type { RecordedRequest } from '../visit.ts'
import type { Resources } from '../../site/resources.ts'
import { SITE_ORIGIN } from '../../site/urls.ts'
import { type RequestFilter, type FilteredRequest, filterContext, filterPage } from '../network/request-filter.ts'
import { contentTypeOf } from '../network/server.ts'

export interface TrafficRules {
  /** Whether the tab runs a user's scenario. It may then navigate, and send requests other than GET. */
  isScenario: boolean
  loadsImages: boolean
  loadsFonts: boolean
}

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64')
const AWAITED = /^(?:Script|Stylesheet|Fetch|XHR|Document)$/

/** Decides what a tab may load, notes what it asked for, and knows when it is waiting for nothing. */
export class Traffic {
  /** Lets the next navigation of the main frame through. */
  expectsPage = false
  /** How many requests have started, of the types that `idle` waits for. */
  begun = 0
  readonly #origin: string
  readonly #resources: Resources
  readonly #rules: TrafficRules
  readonly #requests = new Map<string, RecordedRequest>()
  readonly #pending = new Set<string>()
  /** Requests whose answers are wanted, by their id. */
  readonly #bodies = new Map<string, RecordedRequest>()
  #onIdle: (() => void)[] = []

  constructor(origin: string, resources: Resources, rules: TrafficRules) {
    this.#origin = origin
    this.#resources = resources
    this.#rules = rules
  }

  async attach(window: Window): Promise<void> {
    const { protocol, page } = window
    protocol.on('Network.requestWillBeSent', ({ requestId, loaderId, request, type = '' }) => {
      // Skip a worker's script: it has no `loaderId`, and this session is not told when it finishes.
      if (!loaderId || !AWAITED.test(type)) return
      // Record these here, because a hit in Chromium's memory cache never reaches the request filter.
      if ((type === 'Script' || type === 'Stylesheet') && request.url.startsWith('http'))
        this.#note(this.toSite(request.url), type.toLowerCase())
      this.#pending.add(requestId)
      this.begun++
    })
    protocol.on('Network.responseReceived', ({ requestId, type, response }) => {
      // Do not wait for the body, as a stream may never end. Code in the page waits for bodies that are read in full.
      if (type === 'Fetch' || type === 'Document') this.#finish(requestId)
      const request = this.#requests.get(this.toSite(response.url))
      if (request && response.status >= 400) request.failure = `the server answered ${response.status}`
      const isData = /^(?:Fetch|XHR)$/.test(type) && /^text\/|json|xml/.test(response.mimeType)
      if (request && isData && !this.#resources.file(request.url)) this.#bodies.set(requestId, request)
    })
    protocol.on('Network.loadingFinished', async ({ requestId }) => {
      const request = this.#bodies.get(requestId)
      if (request) {
        this.#pending.add(requestId)
        const answer = await protocol.send('Network.getResponseBody', { requestId }).catch(() => undefined)
        if (answer) request.text = answer.base64Encoded ? Buffer.from(answer.body, 'base64').toString() : answer.body
      }
      this.#finish(requestId)
    })
    protocol.on('Network.loadingFailed', ({ requestId }) => this.#finish(requestId))
    const noteSocket = (url: string): void => this.#note(url, 'websocket', 'it is not a GET request')
    protocol.on('Network.webSocketCreated', ({ url }) => this.#resources.isAllowed(url) || noteSocket(url))
    const filter: RequestFilter = (request) => this.#admit(request)
    await Promise.all([
      protocol.send('Network.enable'),
      page.context().exposeFunction('__unladenSocket' satisfies keyof PageGlobals, noteSocket),
      this.#rules.isScenario ? filterContext(page.context(), filter) : filterPage(protocol, filter),
    ])
  }

  toSite(text: string): string {
    return text.replaceAll(`${this.#origin}/`, `${SITE_ORIGIN}/`)
  }

  toServed(url: string): string {
    return url.replace(SITE_ORIGIN, this.#origin)
  }

  /** What has been asked for since the last call. */
  takeRequests(): RecordedRequest[] {
    const requests = [...this.#requests.values()].sort((a, b) => (a.url < b.url ? -1 : 1))
    this.#requests.clear()
    this.#bodies.clear()
    return requests
  }

  /** Requests of a page that has been left are never reported as finished. */
  forgetPending(): void {
    for (const id of this.#pending) this.#finish(id)
  }

  async idle(): Promise<void> {
    if (this.#pending.size > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve))
  }

  #finish(id: string): void {
    if (!this.#pending.delete(id) || this.#pending.size > 0) return
    for (const resolve of this.#onIdle.splice(0)) resolve()
  }

  #note(url: string, type: string, failure?: string): void {
    const request = this.#requests.get(url) ?? { url, type }
    request.failure ??= failure
    if (type === 'fetch' || type === 'xhr') request.isRead = true
    // A script that was also fetched or prefetched is still a script.
    if (type === 'script' || type === 'stylesheet') request.type = type
    this.#requests.set(url, request)
  }

  #admit({ url: served, method, type, isNavigation }: FilteredRequest): ReturnType<RequestFilter> {
    const url = this.toSite(served)
    const { isScenario, loadsImages, loadsFonts } = this.#rules
    if (isNavigation) {
      // A 204 response cancels the navigation and leaves the current page in place.
      if (!this.expectsPage) return { status: 204 }
      this.expectsPage = false
    }
    if (type === 'image' && !loadsImages) return { status: 200, body: PIXEL, contentType: 'image/gif' }
    if (type === 'media' || type === 'icon' || (type === 'font' && !loadsFonts)) return 'refuse'

    const isRefused = method !== 'GET' && !isScenario
    const failure = this.#resources.isBlocked(url)
      ? 'its host is blocked'
      : isRefused
        ? 'it is not a GET request'
        : undefined
    this.#note(url, type, failure)
    if (failure) return 'refuse'

    const isElsewhere = url === served
    const file = isElsewhere ? this.#resources.file(url) : undefined
    return file ? { status: 200, body: file.bytes, contentType: contentTypeOf(file) } : 'pass'
  }
}
