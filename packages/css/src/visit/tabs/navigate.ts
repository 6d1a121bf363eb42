import type { Window } from '../browser/browser.ts'

/** Takes the main frame to a URL, and waits until the page has loaded, or has stopped trying to. */
export async function navigate({ protocol, gone }: Window, url: string): Promise<void> {
  const statuses = new Map<string, number>()
  const lastUrls = new Map<string, string>()
  let mainId: string | undefined
  let finish = (): void => undefined
  const finished = new Promise<void>((resolve) => (finish = resolve))

  const onRequest = (event: { requestId: string; request: { url: string } }): void => {
    lastUrls.set(event.requestId, event.request.url)
  }
  const onResponse = (event: { requestId: string; response: { status: number } }): void =>
    void statuses.set(event.requestId, event.response.status)
  // What is heard before the new document is there is about the old one.
  const onCommit = ({ frame }: { frame: { id: string; parentId?: string } }): void => {
    if (!frame.parentId) mainId = frame.id
  }
  const onLoad = (): void => {
    if (mainId) finish()
  }
  const onStop = ({ frameId }: { frameId: string }): void => {
    if (frameId === mainId) finish()
  }
  protocol.on('Network.requestWillBeSent', onRequest)
  protocol.on('Network.responseReceived', onResponse).on('Page.frameNavigated', onCommit)
  protocol.on('Page.loadEventFired', onLoad).on('Page.frameStoppedLoading', onStop)
  try {
    const { errorText, loaderId = '' } = await protocol.send('Page.navigate', { url })
    if (!errorText) await Promise.race([finished, gone])
    const status = statuses.get(loaderId) ?? 200
    if (status >= 400) throw new Error(`the server answered ${status}`)
    // After a redirect, it is the last URL that failed.
    if (errorText) throw new Error(`${errorText} at ${lastUrls.get(loaderId) ?? url}`)
  } finally {
    protocol.off('Network.requestWillBeSent', onRequest)
    protocol.off('Network.responseReceived', onResponse).off('Page.frameNavigated', onCommit)
    protocol.off('Page.loadEventFired', onLoad).off('Page.frameStoppedLoading', onStop)
  }
}
