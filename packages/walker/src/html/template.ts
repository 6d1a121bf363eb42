import { WalkerError } from '../support/errors.ts'
import { toUnicodeEscape } from './escape.ts'
import { append, Html, toMarkup } from './markup.ts'
import { piecesOf } from './piece.ts'

/**
 * A template of markup. Values are escaped, other `html` values nest, lists are joined,
 * and promises and async iterables are streamed in their place.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  if (!strings?.raw) {
    throw new WalkerError('html was called as a function. Write html`…`, or raw(text) for markup that you trust.')
  }
  const pieces = piecesOf(strings)
  const result = new Html()
  for (let index = 0; index < values.length; index++) {
    result.parts.push(pieces[index]!)
    append(result, values[index], false)
  }
  result.parts.push(pieces[values.length]!)
  return result
}

/** Markup that you trust, which is not escaped: a string, or a promise or stream of one. */
export function raw(markup: string | PromiseLike<string> | AsyncIterable<string | Uint8Array> | ReadableStream): Html {
  return toMarkup(markup, true)
}

/** Data as JSON that cannot end or escape the `<script>` it stands in. */
export function scriptJson(data: unknown): Html {
  const result = new Html()
  result.parts.push({
    kind: 'json',
    text: (JSON.stringify(data) ?? 'null').replace(/[<>&\u2028\u2029]/g, toUnicodeEscape),
  })
  return result
}
