import type { Plugin } from 'vite'

type Handler = (this: unknown, ...args: unknown[]) => unknown

/** A plugin whose hooks do nothing unless a condition holds. `apply` is asked too early to know Vite's version. */
export function onlyIf(condition: () => boolean, plugin: Plugin): Plugin {
  const guarded = (handler: Handler): Handler =>
    function (...args) {
      return condition() ? handler.apply(this, args) : undefined
    }
  const entries = Object.entries(plugin).map(([key, value]) => {
    if (typeof value === 'function') return [key, guarded(value)]
    return [key, value?.handler ? { ...value, handler: guarded(value.handler) } : value]
  })
  return Object.fromEntries(entries)
}
