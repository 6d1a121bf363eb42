// A page that we drive may only read from the network.
import { globals } from '../globals.ts'

/** Opens, and then hears nothing, so that the page goes on as it would with a server that has no news. */
class SilentSocket extends EventTarget {
  static readonly CONNECTING = 0
  static readonly OPEN = 1
  static readonly CLOSING = 2
  static readonly CLOSED = 3
  readonly url: string
  readonly protocol = ''
  readonly bufferedAmount = 0
  readyState = SilentSocket.CONNECTING

  constructor(url: string | URL) {
    super()
    this.url = new URL(url, document.baseURI).href.replace(/^http/, 'ws')
    globals.__unladenSocket?.(this.url)
    setTimeout(() => this.readyState === SilentSocket.CONNECTING && this.#enter(SilentSocket.OPEN, new Event('open')))
  }

  send(): void {}

  close(code = 1000, reason = ''): void {
    if (this.readyState >= SilentSocket.CLOSING) return
    this.readyState = SilentSocket.CLOSING
    setTimeout(() => this.#enter(SilentSocket.CLOSED, new CloseEvent('close', { code, reason, wasClean: true })))
  }

  #enter(state: number, event: Event): void {
    this.readyState = state
    ;(Reflect.get(this, `on${event.type}`) as EventListener | undefined)?.call(this, event)
    this.dispatchEvent(event)
  }
}

export function onlyRead(): void {
  Object.assign(SilentSocket.prototype, { ...SilentSocket })
  Object.assign(window, { WebSocket: SilentSocket })
  // It would answer in the server's place, on this page and the next.
  if ('ServiceWorkerContainer' in window) ServiceWorkerContainer.prototype.register = () => new Promise(() => undefined)

  // UDP passes no proxy, and only a browser that we start can be told to send none.
  const Peer = window.RTCPeerConnection as typeof RTCPeerConnection | undefined
  if (!Peer) return
  const unreachable = (given: object): RTCConfiguration => ({ ...given, iceServers: [], iceTransportPolicy: 'relay' })
  const OfflinePeer = new Proxy(Peer, {
    construct: (target, [given], kind) => Reflect.construct(target, [unreachable(given)], kind),
  })
  Peer.prototype.setConfiguration = () => undefined
  Object.assign(window, { RTCPeerConnection: OfflinePeer, webkitRTCPeerConnection: OfflinePeer })
}
