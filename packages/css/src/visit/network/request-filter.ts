import type { BrowserContext, CDPSession } from 'playwright-core'
import { ignore } from '../../support/error.ts'

export interface FilteredRequest {
  url: string
  method: string
  /** In lower case: `document`, `script`, `image`, `icon` and so on. */
  type: string
  /** Whether it would take the main frame to a new page, other than by a server's redirect. */
  isNavigation: boolean
}

export interface Answer {
  status: number
  body?: Buffer
  contentType?: string
}

/** Lets a request go on, refuses it, or answers it on the spot. */
export type RequestFilter = (request: FilteredRequest) => Verdict | Promise<Verdict>

export type Verdict = 'pass' | 'refuse' | Answer

/** A full Chromium fetches the tab's icon by itself, and gives that request no type. */
const typeOf = (type: string, accept = ''): string => (type === 'other' && accept.startsWith('image/') ? 'icon' : type)

const headersOf = ({ contentType = 'text/plain' }: Answer): Record<string, string> => ({
  'content-type': contentType,
  'access-control-allow-origin': '*',
})

/** Filters the requests of every page of a context, those that it opens later too. */
export async function filterContext(context: BrowserContext, filter: RequestFilter): Promise<void> {
  await context.route('**/*', async (route) => {
    const request = route.request()
    const verdict = await filter({
      url: request.url(),
      method: request.method(),
      type: typeOf(request.resourceType(), request.headers()['accept']),
      isNavigation: false,
    })
    if (verdict === 'pass') return route.continue().catch(ignore)
    if (verdict === 'refuse') return route.abort('blockedbyclient').catch(ignore)
    return route.fulfill({ status: verdict.status, body: verdict.body, headers: headersOf(verdict) }).catch(ignore)
  })
}

/** Filters the requests of one page. Unlike Playwright's routing it leaves the caches on, so shared scripts are compiled once. */
export async function filterPage(protocol: CDPSession, filter: RequestFilter): Promise<void> {
  const { frameTree } = await protocol.send('Page.getFrameTree')
  protocol.on('Fetch.requestPaused', async ({ requestId, request, resourceType, frameId, redirectedRequestId }) => {
    const isNavigation = resourceType === 'Document' && frameId === frameTree.frame.id && !redirectedRequestId
    const type = typeOf(resourceType.toLowerCase(), request.headers['Accept'])
    const verdict = await filter({ url: request.url, method: request.method, type, isNavigation })
    if (verdict === 'pass') return protocol.send('Fetch.continueRequest', { requestId }).catch(ignore)
    if (verdict === 'refuse')
      return protocol.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }).catch(ignore)
    const responseHeaders = Object.entries(headersOf(verdict)).map(([name, value]) => ({ name, value }))
    const body = verdict.body?.toString('base64') ?? ''
    return protocol
      .send('Fetch.fulfillRequest', { requestId, responseCode: verdict.status, responseHeaders, body })
      .catch(ignore)
  })
  await protocol.send('Fetch.enable')
}
