// What a tab needs of a browser, whether that is our own or Playwright's.
import type { CDPSession, Page } from 'playwright-core'
import type { PageGlobals } from '../../dom/protocol.ts'
import type { Fence } from './fence.ts'

/** The DevTools protocol of one target. */
export interface Protocol {
  send: CDPSession['send']
  on: CDPSession['on']
  off: CDPSession['off']
}

export interface Frame {
  evaluate<T>(expression: string): Promise<T>
}

export interface WindowOptions {
  fence: Fence
  /** Runs in every frame before its own scripts. */
  script: string
  baseUrl: string
  /** A page's policy is otherwise lifted. */
  obeysPolicy: boolean
}

/** One page, in a context of its own. */
export interface Window {
  protocol: Protocol
  /** Set if the browser is Playwright's. */
  page?: Page
  /** Settles when the page has crashed or closed. */
  gone: Promise<void>
  childFrames(): Frame[]
  /** A browser that has just been killed may not have been noticed yet, so it is asked something. */
  isAlive(): Promise<boolean>
  close(): Promise<void>
}

export interface Browser {
  open(options: WindowOptions): Promise<Window>
  isConnected(): boolean
  close(): Promise<void>
}

/** Whatever the machine's own is, which may be no language at all. */
export const LANGUAGE = 'en-US'

/** A lazy frame that has not started to load would keep us waiting for ever, and an error page is not the site's. */
export const hasContent = (frameUrl: string): boolean => /^(?:http|about:|data:|blob:)/.test(frameUrl)

export async function evaluate<T>(protocol: Protocol, expression: string, contextId?: number): Promise<T> {
  const { result, exceptionDetails } = await protocol.send('Runtime.evaluate', {
    // The protocol holds a promise weakly, and fails if that is collected before it is seen to settle.
    expression: `Object.defineProperty(window, Symbol.for('unladen'), { configurable: true, value: (${expression}) })[Symbol.for('unladen')]`,
    contextId,
    awaitPromise: true,
    returnByValue: true,
  })
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text)
  return result.value
}

/** Gives every frame a global function through which it can send a text. */
export async function bind({ protocol, page }: Window, name: keyof PageGlobals, take: (text: string) => unknown) {
  if (page) return void (await page.context().exposeFunction(name, (text: string) => void take(text)))
  protocol.on('Runtime.bindingCalled', (call) => call.name === name && take(call.payload))
  await protocol.send('Runtime.addBinding', { name })
}

/** For a message whose page may have gone meanwhile. */
export const ignore = (): void => undefined
