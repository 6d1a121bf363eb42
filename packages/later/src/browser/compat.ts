// Stand-ins for what the oldest supported browsers lack. The bundler lowers only syntax.

/** `Array.prototype.flat` */
export const flatten = <T>(items: (T | T[])[]): T[] => ([] as T[]).concat(...items)

/** `queueMicrotask` */
export const inMicrotask = (run: () => void): void => void Promise.resolve().then(run)
