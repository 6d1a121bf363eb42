import type { PageGlobals } from '../dom/protocol.ts'

export const globals = window as unknown as PageGlobals

/** Not enumerable, so that a page which lists its globals does not meet it. */
export function publish<Name extends keyof PageGlobals>(name: Name, value: PageGlobals[Name]): void {
  Object.defineProperty(window, name, { value, configurable: true })
}

/** Has `watch` told of each call of a method or accessor, which goes on working as before. */
export function spy<Self>(
  owner: object,
  name: string,
  watch: (self: Self, args: unknown[], result: unknown) => void,
  accessor: 'get' | 'set' = 'get',
): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name)
  const slot = descriptor?.[accessor] ? accessor : 'value'
  if (typeof descriptor?.[slot] !== 'function') return
  // A proxy still prints as native code, which libraries check for.
  const watched = new Proxy(descriptor[slot], {
    apply(original, self, args) {
      const result = Reflect.apply(original, self, args)
      watch(self, args, result)
      return result
    },
  })
  Object.defineProperty(owner, name, { ...descriptor, [slot]: watched })
}

/** False in a sandboxed frame. Our code still runs there when it is called, but no callback ever does. */
export function mayRunScripts(): boolean {
  let hasRun = false
  const target = new EventTarget()
  target.addEventListener('test', () => (hasRun = true))
  target.dispatchEvent(new Event('test'))
  return hasRun
}
