import { evaluate, type Frame, hasContent, ignore, LANGUAGE } from './browser.ts'
import type { Protocol, Window, WindowOptions } from './browser.ts'
import type { Pipe } from './pipe.ts'

/** Opens a page in a browser that we started. */
export async function openWindow(pipe: Pipe, root: Protocol, options: WindowOptions): Promise<Window> {
  const { browserContextId } = await root.send('Target.createBrowserContext', {
    proxyServer: options.fence.server,
    proxyBypassList: options.fence.bypass.join(';'),
  })
  const { targetId } = await root.send('Target.createTarget', { url: 'about:blank', browserContextId })
  const { sessionId } = await root.send('Target.attachToTarget', { targetId, flatten: true })
  const protocol = pipe.session(sessionId)
  let isGone = false
  const gone = new Promise<void>((resolve) => protocol.on('close', () => resolve(void (isGone = true))))
  protocol.on('Inspector.targetCrashed', () => pipe.end(sessionId))
  const childFrames = watchFrames(protocol, targetId)

  await Promise.all([
    root.send('Browser.setDownloadBehavior', { behavior: 'deny', browserContextId }),
    protocol.send('Page.addScriptToEvaluateOnNewDocument', { source: options.script }),
    protocol.send('Page.setBypassCSP', { enabled: !options.obeysPolicy }),
    protocol.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
    protocol.send('Emulation.setLocaleOverride', { locale: LANGUAGE }).catch(ignore),
  ])
  return {
    protocol,
    gone,
    childFrames,
    isAlive: () =>
      root.send('Browser.getVersion').then(
        () => !isGone,
        () => false,
      ),
    close: () => root.send('Target.disposeBrowserContext', { browserContextId }).then(ignore, ignore),
  }
}

function watchFrames(protocol: Protocol, mainId: string): () => Frame[] {
  const contexts = new Map<string, number>()
  const urls = new Map<string, string>()
  protocol.on('Page.frameNavigated', ({ frame }) => void urls.set(frame.id, frame.url))
  protocol.on('Runtime.executionContextCreated', ({ context: { id, auxData = {} } }) => {
    const { frameId, isDefault } = auxData
    if (isDefault && frameId && frameId !== mainId) contexts.set(frameId, id)
  })
  protocol.on('Runtime.executionContextDestroyed', ({ executionContextId }) => {
    for (const [frameId, id] of contexts) if (id === executionContextId) contexts.delete(frameId)
  })
  protocol.on('Runtime.executionContextsCleared', () => {
    contexts.clear()
    urls.clear()
  })
  return () =>
    [...contexts]
      .filter(([frameId]) => hasContent(urls.get(frameId) ?? 'about:blank'))
      .map(([, id]) => ({ evaluate: (expression) => evaluate(protocol, expression, id) }))
}
