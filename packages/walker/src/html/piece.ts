import { escape } from './escape.ts'
import { type Place, placeAfter } from './place.ts'

/**
 * How a piece goes on from what is before it.
 * - `owed`: it follows a value that was given an opening quote, and has to close it.
 * - `inner`: its template stands in an attribute's value, which it must not end.
 */
export type Quoting = 'plain' | 'owed' | 'inner'

/** A piece as it is written at one place. */
export interface Step {
  readonly from: string
  readonly quoting: Quoting
  readonly text: string
  /** The ` name="` that follows `text`, kept apart because the value may have the attribute left out. */
  readonly opening: string
  /** Whether it is the `="` alone, after a value that gave the attribute's name. */
  readonly followsName: boolean
  readonly place: Place
  readonly owesQuote: boolean
  /** The start of `text` that belongs to a URL which began before it, and whether that URL goes on after it. */
  readonly urlPart: string
  readonly staysInUrl: boolean
}

/** Fixed markup: the text of a template between two values, or what `raw()` was given. */
export interface Piece {
  readonly kind: 'beforeValue' | 'last' | 'raw'
  readonly text: string
  /** Remembered, so that a template is read once for each place where it is used. */
  readonly steps: Step[]
}

const maxSteps = 12
const templates = new WeakMap<TemplateStringsArray, Piece[]>()

export function piecesOf(strings: TemplateStringsArray): Piece[] {
  let pieces = templates.get(strings)
  if (pieces) return pieces
  // A piece with an escape that JavaScript does not know, such as CSS's \2014, has only its raw form.
  pieces = strings.raw.map((text, index, { length }) => ({
    kind: index < length - 1 ? 'beforeValue' : 'last',
    text: strings[index] ?? text,
    steps: [],
  }))
  templates.set(strings, pieces)
  return pieces
}

export function stepOf(piece: Piece, place: Place, quoting: Quoting): Step {
  for (const step of piece.steps) if (step.from === place.key && step.quoting === quoting) return step
  const step = takeStep(piece, place, quoting)
  piece.steps[Math.min(piece.steps.length, maxSteps)] = step
  return step
}

function takeStep({ kind, text }: Piece, from: Place, quoting: Quoting): Step {
  let owesQuote = false
  const quote = from.attribute?.quote
  if (quoting === 'inner' && quote) text = text.replaceAll(quote, escape(quote))
  if (quoting === 'owed') {
    // In `<img src=${url}/>` the slash stays outside the quotes.
    const end = text.search(/^\/>|[\t\n\f\r >]|$/)
    owesQuote = end === text.length && kind === 'beforeValue'
    text = text.slice(0, end).replaceAll('"', '&quot;') + (owesQuote ? '' : '"') + text.slice(end)
  }

  let place = placeAfter(from, text)
  const begun = place.attribute
  if (kind === 'beforeValue' && begun?.quote === '' && begun.value.length <= text.length) {
    text = `${text.slice(0, text.length - begun.value.length)}"${begun.value.replaceAll('"', '&quot;')}`
    place = placeAfter(from, text)
    owesQuote = true
  }
  const opens = kind === 'beforeValue' && place.attribute?.value === ''
  const opening = (opens && /(?:^|[\t\n\f\r ]+|(?<=["']))[\w:.@-]+\s*=\s*["']$/.exec(text)?.[0]) || ''
  // The start of the name may lie before this piece, as in `data-${key}="…"`.
  const isWhole = opening.trimStart().toLowerCase().startsWith(`${place.attribute?.name}`)
  const cut = isWhole ? text.length - opening.length : text.length
  const followsName = opens && /^=["']$/.test(text)
  const urlPart = from.url ? text.split(from.url.quote || /[\t\n\f\r >]/, 1)[0]! : ''
  const staysInUrl = from.url !== undefined && urlPart === text
  return {
    from: from.key,
    quoting,
    text: text.slice(0, cut),
    opening: text.slice(cut),
    followsName,
    place,
    owesQuote,
    urlPart,
    staysInUrl,
  }
}
