// On Node 20 a Request that follows a signal costs four times as much as one that does not, and few sites read it.
// There a Request keeps its signal under a symbol, where a getter can make it on demand. That is no public interface,
// so it is tried out first, and where it does not work the signal is passed as usual.

const slots = new WeakMap<typeof Request, symbol | undefined>()
const sourceKey = Symbol('signal source')

/** One getter for all requests, so that they stay fast objects. */
const onDemand = {
  configurable: true,
  get(this: { [sourceKey]: () => AbortSignal }) {
    return this[sourceKey]()
  },
}

function attach(request: Request, slot: symbol, makeSignal: () => AbortSignal): Request {
  let signal: AbortSignal | undefined
  Reflect.set(request, sourceKey, () => (signal ??= makeSignal()))
  return Object.defineProperty(request, slot, onDemand)
}

function findSlot(): symbol | undefined {
  try {
    const probe = new Request('http://localhost/')
    const slot = Object.getOwnPropertySymbols(probe).find((key) => Reflect.get(probe, key) === probe.signal)
    if (!slot) return undefined
    attach(probe, slot, () => AbortSignal.abort())
    return [probe, probe.clone(), new Request(probe)].every(({ signal }) => signal.aborted) ? slot : undefined
  } catch {
    return undefined
  }
}

export function requestWithSignal(url: string, init: RequestInit, makeSignal: () => AbortSignal): Request {
  if (!slots.has(Request)) slots.set(Request, findSlot())
  const slot = slots.get(Request)
  return slot ? attach(new Request(url, init), slot, makeSignal) : new Request(url, { ...init, signal: makeSignal() })
}
