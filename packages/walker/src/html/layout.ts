import type { Place } from './escape.ts'

/** The fixed text of a template, and the place of each value between two pieces of it. */
interface Layout {
  pieces: string[]
  places: Place[]
}

const layouts = new WeakMap<TemplateStringsArray, Layout>()

/** A template's strings are the same object on every call, so each template is read once. */
export function layoutOf(strings: TemplateStringsArray): Layout {
  let layout = layouts.get(strings)
  if (!layout) layouts.set(strings, (layout = read(strings)))
  return layout
}

// Stands for a value while the template is scanned. No markup holds it.
const hole = '\0'
const tagOrComment = /<!--[^]*?-->|<[a-z\0](?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>])*/gi
const attributeValue = /=\s*("[^"]*"?|'[^']*'?|[^\s>]+)/g
const opensRawText = /^<(script|style|textarea|title)(?![\w-])/i

function read(strings: TemplateStringsArray): Layout {
  // A piece with an escape that JavaScript does not know, such as CSS's \2014, has only its raw form.
  const source = strings.raw.map((piece, index) => (strings[index] ?? piece).replaceAll(hole, '\ufffd')).join(hole)
  const places: Place[] = []
  let result = ''
  const add = (text: string, place: Place) => {
    result += text
    for (const character of text) if (character === hole) places.push(place)
  }

  let done = 0
  tagOrComment.lastIndex = 0
  for (let match; (match = tagOrComment.exec(source));) {
    const [tag] = match
    if (tag.startsWith('<!')) continue
    add(source.slice(done, match.index), 'text')
    // Splitting on a pattern with a group puts the values at the odd positions.
    tag.split(attributeValue).forEach((part, index) => {
      if (index % 2 === 0) add(part, 'bare')
      else if (/^["']/.test(part) || !part.includes(hole)) add(`=${part}`, 'quoted')
      else add(quote(part, tag), 'quoted')
    })
    done = tagOrComment.lastIndex
    const rawText = opensRawText.exec(tag)?.[1]
    if (rawText) {
      const length = source.slice(done).search(new RegExp(`</${rawText}|$`, 'i'))
      tagOrComment.lastIndex = done + length
    }
  }
  add(source.slice(done), 'text')
  return { pieces: result.split(hole), places }
}

/** Gives `href=${url}` the quotes that it lacks. In `<img src=${url}/>` the slash stays outside them. */
function quote(value: string, tag: string): string {
  const closes = value.endsWith(`${hole}/`) && tag.endsWith(value)
  return `="${(closes ? value.slice(0, -1) : value).replaceAll('"', '&quot;')}"${closes ? '/' : ''}`
}
