import { WalkerError } from '../support/errors.ts'

/** Throws on an element of React, Vue, Preact or Hono, whose props would be sent as data, or not shown at all. */
export function refuseJsx(value: unknown): void {
  if (typeof value !== 'object' || value === null || !('props' in value)) return
  const { $$typeof, __v_isVNode, constructor, isEscaped } = value as Record<string, unknown>
  const isPreact = Object.hasOwn(value, 'constructor') && constructor === undefined
  if (typeof $$typeof !== 'symbol' && !__v_isVNode && !isPreact && isEscaped !== true) return
  throw new WalkerError(
    'A JSX element is not markup yet. Render it with its framework, and pass the result to raw(). ' +
      'With React: html`${raw(await renderToReadableStream(<Page />))}`.',
  )
}

/** `JSON.stringify`, which refuses a JSX element at any depth. */
export function toJson(data: unknown): string | undefined {
  const json: string | undefined = JSON.stringify(data)
  // A replacer is several times as slow, so it runs only on data that could hold an element.
  if (json?.includes('"props":')) JSON.stringify(data, checked)
  return json
}

function checked(_: string, value: unknown): unknown {
  refuseJsx(value)
  return value
}
