// The fallback behind the build's analysis. Once a script has stopped blocking, its `document.write` would be dropped or
// would erase the page. With this part the markup goes where the script's tag stands.
import { flatten, inMicrotask } from './compat.ts'
import { isParsing } from './parser.ts'
import { copyScript } from './tags.ts'

type Script = HTMLScriptElement & { _written?: boolean }

const { open } = document
/** Markup that ends inside an element is shown as it is, and parsed again with the next piece. */
let unfinished: { writer: Script | null; markup: string; nodes: ChildNode[] } | undefined
let reopened: boolean

const isOurs = (script: Script | null) =>
  script && (script._written || script.matches('[data-later-plan],[data-later-deferred]'))

/** A browser ignores what a late file writes. A page that calls `open`, or writes on a click, means to be replaced. */
function isLate(script: Script | null) {
  if (isOurs(script)) return true
  return script ? !script.src && !isParsing() : !reopened && !(window.event instanceof UIEvent)
}

/** A script that was parsed from a string never runs; a copy of it does, and the next in order waits for it. */
function runScripts([tag, ...rest]: HTMLScriptElement[], done: () => void): void {
  if (!tag) return done()
  const copy: Script = copyScript(tag)
  const next = () => runScripts(rest, done)
  copy._written = true
  const isClassic = tag.matches(':not([type]),[type=""],[type$=javascript i]')
  const blocks = isClassic && tag.matches('[src]:not([async]):not([defer]):not([nomodule])')
  if (blocks) for (const type of ['load', 'error']) copy.addEventListener(type, next)
  tag.replaceWith(copy)
  if (!blocks) next()
}

const scriptsIn = (node: Node): HTMLScriptElement[] =>
  node instanceof HTMLScriptElement ? [node] : [...((node as Element).querySelectorAll?.('script') ?? [])]

/** What one script writes runs in the order written, also across calls. */
const queues = new WeakMap<object, (() => void)[]>()

function finish() {
  if (!unfinished) return
  const { writer, nodes } = unfinished
  unfinished = undefined
  const scripts = flatten(nodes.map(scriptsIn))
  const queue = queues.get(writer ?? document) ?? []
  queues.set(writer ?? document, queue)
  const done = () => {
    queue.shift()
    queue[0]?.()
  }
  if (queue.push(() => runScripts(scripts, done)) === 1) queue[0]!()
}

function write(writer: Script | null, piece: string) {
  if (unfinished?.writer !== writer) finish()
  const markup = unfinished ? unfinished.markup + piece : piece
  const template = document.createElement('template')
  template.innerHTML = markup
  const nodes = [...template.content.childNodes]
  for (const node of unfinished?.nodes ?? []) node.remove()
  if (writer?.isConnected) writer.before(...nodes)
  else (document.body ?? document.head).append(...nodes)
  unfinished = { writer, markup, nodes }

  // A comment after whole elements stands beside them. Trusted Types allow no such trial.
  if (typeof markup === 'string') template.innerHTML = `${markup}<!---->`
  if (typeof markup !== 'string' || template.content.lastChild instanceof Comment) finish()
  else inMicrotask(finish)
}

// A router may bring this part again, with the head of another page.
if (!document.hasOwnProperty('write')) {
  for (const [method, end] of [
    ['write', ''],
    ['writeln', '\n'],
  ] as const) {
    const native = document[method]
    document[method] = (...pieces) => {
      const writer = document.currentScript as Script | null
      if (!isLate(writer)) return native.apply(document, pieces)
      write(writer, pieces.length === 1 && !end && typeof pieces[0] === 'object' ? pieces[0] : pieces.join('') + end)
    }
  }
  // In a script that blocks, `open` does nothing.
  document.open = ((...args: []) => {
    if (args.length < 3 && isOurs(document.currentScript as Script | null)) return document
    reopened ||= args.length < 3
    return open.apply(document, args as never)
  }) as typeof open
}
