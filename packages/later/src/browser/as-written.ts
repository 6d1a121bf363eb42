// A browser without modules is too old for the loader, and runs this file before all else. It reads the rest of the page
// as text, and has it parsed again with its scripts as they were written. It may use only the APIs of ES5 and IE 10.
// https://html.spec.whatwg.org/multipage/parsing.html#plaintext-state
import type { Plan } from '../loader/instructions.ts'

/** A quote opens a value only right after `=`. */
const TAG_END = `[^>=]*(?:=\\s*(?:"[^"]*"|'[^']*'|(?![\\s"'])[^\\s>]*(?![^\\s>]))[^>=]*)*>`
/** In SVG, `<title/>` and `<style/>` have no content. */
const RAW_TEXT = `(<(script|textarea|(?:style|title)(?![^>]*/>))(?![\\w-])${TAG_END})([\\s\\S]*?</\\2[^>]*>)`
/** Comments, other tags and raw text are passed over whole, as any of them may quote a script's tag. */
const MARKUP = new RegExp(`<!(?=--)[\\s\\S]*?--!?>|${RAW_TEXT}|<[a-z]${TAG_END}`, 'gi')
const ATTRIBUTE = /([^\s"'/=>]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g

function parseTag(tag: string): Element {
  const holder = document.createElement('div')
  holder.innerHTML = `${tag}</script>`
  return holder.firstChild as Element
}

/** The attributes that make a script run later than it was written to. One that waits for a name stays inert. */
function delayingAttributes(script: Element): string[] {
  if (script.hasAttribute('data-later-deferred')) return ['defer', 'type']
  const isAsync = script.getAttribute('data-later-turn') === 'above'
  if (!isAsync || script.hasAttribute('data-when')) return []
  const plan = JSON.parse(script.getAttribute('data-later-plan')!) as Plan
  return plan.type === 'module' ? [] : ['type']
}

/** Replaces each script element that has an attribute of ours. `edit` gets it, its start tag and the rest of its markup. */
const editScripts = (html: string, edit: (script: Element, tag: string, rest: string) => string): string =>
  html.replace(MARKUP, (markup, tag, _name, rest) =>
    tag && /^<script[\s\S]*\sdata-later-/i.test(tag) ? edit(parseTag(tag), tag, rest) : markup,
  )

function undo(html: string): string {
  /** A deferred script that had to move has left its tag inert, and has a copy further down. */
  const copies: Record<string, string> = {}
  const withoutAdded = editScripts(html, (script, tag, rest) => {
    const id = script.getAttribute('data-later-copy')
    if (id) copies[id] = tag + rest
    return id || script.hasAttribute('data-later-own') ? '' : tag + rest
  })
  return editScripts(withoutAdded, (script, tag, rest) => {
    const id = script.getAttribute('data-later-moved')
    if (id) return copies[id] ?? ''
    const names = delayingAttributes(script)
    return tag.replace(ATTRIBUTE, (attribute, name) => (names.indexOf(name.toLowerCase()) < 0 ? attribute : '')) + rest
  })
}

function markupSoFar(): string {
  const doctype = document.doctype ? new XMLSerializer().serializeToString(document.doctype) : ''
  const html = document.documentElement.outerHTML
  return doctype + html.slice(0, html.lastIndexOf('</script>') + '</script>'.length)
}

function parseAgain(html: string): void {
  // The second argument keeps Internet Explorer from adding an entry to the history.
  document.open('text/html', 'replace')
  document.write(undo(html))
  document.close()
}

// A router may run this file too.
if (document.readyState !== 'complete') {
  const start = markupSoFar()
  document.write('<plaintext hidden>')
  const rest = document.querySelector('plaintext') as HTMLElement
  rest.style.display = 'none'
  document.addEventListener('DOMContentLoaded', () => setTimeout(() => parseAgain(start + rest.textContent)))
}
