// A check that finds a fault in the reading of scripts before a user does: each name that exploring or a walk meets
// must be one that the default allowed, whether or not the site has a rule for it.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'

/** No site has this name, so a check that lets it pass checks nothing. */
export const CONTROL = '.zqxj'

/** Random bytes in Base64, which no sheet could name. */
const RANDOM_ID = /^#[\w+/]+=$/

const escape = (name) => name.replaceAll(/^[\d-]|[^\w\P{ASCII}-]/gu, (sign) => `\\${sign.codePointAt(0).toString(16)} `)

/** Adds names to the list beside a site's builds. Each is a kind (`.`, `#`, `[` or `<`) and the name itself. */
export function noteNames(folder, names) {
  appendFileSync(join(dirname(folder), 'names-met.txt'), [...names].map((name) => `${JSON.stringify(name)}\n`).join(''))
}

/** Notes what exploring meets in this process, until the function that is returned is called. */
export function noteExplored(folder) {
  const note = (documents) => {
    const names = documents
      .flatMap(({ elements }) => elements)
      .flatMap(({ tag, attributes }) => [
        `<${tag}`,
        ...attributes.flatMap(([name, values]) => [
          `[${name}`,
          ...(name === 'class' ? values.flatMap((value) => value.split(/\s+/).map((one) => `.${one}`)) : []),
          ...(name === 'id' ? values.map((value) => `#${value}`) : []),
        ]),
      ])
    noteNames(folder, new Set(names))
  }
  subscribe('unladen:css:explored', note)
  return () => unsubscribe('unladen:css:explored', note)
}

/** Runs in a page, and hands each name that it ever has to `window.noteNames`. */
export function installNameProbe() {
  // The browser's own error page, as in a frame whose host is blocked.
  if (location.protocol === 'chrome-error:') return
  const known = new Set()
  const namesOf = (element) => [
    `<${element.localName.toLowerCase()}`,
    `#${element.getAttribute('id') ?? ''}`,
    ...[...element.classList].map((name) => `.${name}`),
    ...element.getAttributeNames().map((name) => `[${name.toLowerCase()}`),
  ]
  new MutationObserver((records) => {
    const elements = records
      .flatMap(({ target, addedNodes }) => [
        target,
        ...[...addedNodes].flatMap((node) => [node, ...(node.querySelectorAll?.('*') ?? [])]),
      ])
      // The guard and the style probe add these.
      .filter((node) => node instanceof Element && !node.matches('link, style, script, noscript'))
    const names = [...new Set(elements)].flatMap(namesOf).filter((name) => !known.has(name) && known.add(name))
    if (names.length > 0) window.noteNames(names)
  }).observe(document, { subtree: true, childList: true, attributes: true })
}

/** Gives a copy of the site a rule for each name that was met, and tells those that `prune(copy)` removes. */
export async function namesRuledOut(original, prune) {
  const lines = readFileSync(join(dirname(original), 'names-met.txt'), 'utf8')
    .trim()
    .split('\n')
  const met = [...new Set(lines)]
    .map((line) => JSON.parse(line))
    .filter((name) => name.length > 1 && !name.includes('\0') && !RANDOM_ID.test(name))
  const names = [...met, CONTROL]
  const selectorOf = (name) => ({ '<': '', '[': '[' })[name[0]] ?? name[0]
  const rules = names.map(
    (name, index) => `${selectorOf(name)}${escape(name.slice(1))}${name[0] === '[' ? ']' : ''}{order:${index}}`,
  )

  const copy = join(dirname(original), 'probed')
  cpSync(original, copy, { recursive: true })
  writeFileSync(join(copy, 'probe.css'), rules.join('\n'))
  for (const page of globSync('*.html', { cwd: copy, absolute: true }))
    appendFileSync(page, '<link rel="stylesheet" href="/probe.css">')
  await prune(copy)
  const left = readFileSync(join(copy, 'probe.css'), 'utf8')
  return names.filter((_name, index) => !left.includes(`{order:${index}}`))
}
