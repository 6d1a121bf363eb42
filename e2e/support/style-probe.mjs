/**
 * Runs in a page of the first of `builds`. Loads every other build's version of each sheet beside the page's own,
 * switches between them, and compares computed styles with those under the build named `original`.
 *
 * One comparison is one synchronous run, in which neither the DOM nor the time of an animation can move on.
 */
export function installStyleProbe(builds) {
  const [own, ...others] = builds
  /** For each `<link>` or `<style>` of the page, its sheet in every build. */
  const versions = new Map()
  const seen = new WeakSet()
  const urls = new WeakMap()
  const properties = new Set(['content'])
  const declaredFonts = Object.fromEntries(builds.map((build) => [build, new Set()]))
  let writtenStyles

  /** Those that the guard has loaded after a miss, which belong to the first build alone. */
  const wholeSheets = () => [...document.querySelectorAll('link[data-unladen]')]

  async function stylesWrittenIn(build) {
    const html = await (await fetch(`${location.pathname}?build=${build}`)).text()
    const styles = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('style:not([data-unladen])')
    return [...styles].map((style) => style.textContent)
  }

  async function loadVersion(node, build) {
    const copy = Object.assign(node.cloneNode(), { media: 'not all' })
    seen.add(copy)
    if (node.href) copy.href = `${node.href.split('?')[0]}?build=${build}`
    else copy.textContent = writtenStyles[build][writtenStyles[own].indexOf(node.textContent)]
    await new Promise((resolve, reject) => {
      copy.onload = resolve
      copy.onerror = () => reject(new Error(`The ${build} build has no version of ${node.href}`))
      node.after(copy)
    })
    copy.media = node.media
    copy.sheet.disabled = true
    return copy
  }

  /** Pruning only removes, so a difference must show in a property that the original or the page declares. */
  function noteProperties(holders) {
    for (const { style = [], cssRules = [], styleSheet } of holders) {
      for (const name of style) if (!name.startsWith('--')) properties.add(name)
      noteProperties(styleSheet ? [styleSheet] : cssRules)
    }
  }

  const nameOfFont = (...descriptors) => descriptors.map((text) => text.replaceAll('"', '') || 'normal').join(' ')

  function takeRules(sheet, isTaken) {
    const taken = [...sheet.cssRules].map((rule, index) => ({ rule, index })).filter(({ rule }) => isTaken(rule))
    for (const { index } of taken.toReversed()) sheet.deleteRule(index)
    return taken.map(({ rule }) => rule)
  }

  /** Switching a font off and on loads it again, and text changes size meanwhile. So the original's stay on. */
  async function setFontsApart(node, nodes) {
    const isFont = (rule) => rule instanceof CSSFontFaceRule
    if (![...nodes.original.sheet.cssRules].some(isFont)) return
    const { sheet } = await loadVersion(node, 'original')
    takeRules(sheet, (rule) => !isFont(rule))
    sheet.disabled = false
    for (const build of builds) {
      for (const { style } of takeRules(nodes[build].sheet, isFont)) {
        declaredFonts[build].add(nameOfFont(style.fontFamily, style.fontWeight, style.fontStyle))
      }
    }
  }

  /** Critical CSS would hide a difference, and a link that is still deferred is off in every build. */
  async function untilInliningIsGone() {
    const find = () =>
      document.querySelector('style[data-unladen-critical]:not([media="not all"]), link[data-unladen-media]')
    for (const start = Date.now(); find(); await new Promise((resolve) => setTimeout(resolve, 10))) {
      if (Date.now() - start > 20_000) throw new Error(`Inlining has left ${find().outerHTML.slice(0, 200)}`)
    }
  }

  /** A theme is switched by giving a link another URL. */
  function forgetSwitchedLinks() {
    for (const [node, nodes] of versions) {
      if (urls.get(node) === node.href) continue
      for (const build of others) nodes[build].remove()
      versions.delete(node)
      seen.delete(node)
    }
  }

  async function loadVersions() {
    await untilInliningIsGone()
    forgetSwitchedLinks()
    writtenStyles ??= await forEach(builds, stylesWrittenIn)
    for (const node of document.querySelectorAll('link[rel~=stylesheet], style')) {
      // What a script writes, or another host serves, is the same in every build.
      const isBuilt = node.href ? node.href.startsWith(location.origin) : writtenStyles[own].includes(node.textContent)
      if (seen.has(node) || !node.sheet || wholeSheets().includes(node)) continue
      seen.add(node)
      if (!node.href) noteProperties([node.sheet])
      if (!isBuilt) continue
      const nodes = { [own]: node, ...(await forEach(others, (build) => loadVersion(node, build))) }
      noteProperties([nodes.original.sheet])
      await setFontsApart(node, nodes)
      versions.set(node, nodes)
      urls.set(node, node.href)
    }
    if (versions.size === 0) throw new Error(`${location.pathname} has no sheet to compare`)
  }

  async function forEach(names, make) {
    return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await make(name)])))
  }

  function switchTo(build) {
    const running = new Set(document.getAnimations())
    for (const [node, nodes] of versions) {
      if (node.isConnected) for (const name of builds) nodes[name].sheet.disabled = name !== build
    }
    for (const { sheet } of wholeSheets()) if (sheet) sheet.disabled = build !== own
    // A transition that the switch starts would hide the new value behind the old one.
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition && !running.has(animation)) animation.cancel()
    }
  }

  function read(element, pseudo, names) {
    const style = getComputedStyle(element, pseudo)
    // `content` is the first name, and without it there is no such box.
    if (/before|after/.test(pseudo) && style.content === 'none') return ['none']
    return names.map((name) => style.getPropertyValue(name))
  }

  const pseudosOf = (element) => ['', '::before', '::after', ...(element.placeholder ? ['::placeholder'] : [])]
  const describe = (element) => [element.localName + (element.id && `#${element.id}`), ...element.classList].join('.')

  function compare(elements) {
    noteProperties(elements)
    const names = [...properties]
    const boxes = elements.flatMap((element) => pseudosOf(element).map((pseudo) => [element, pseudo]))
    const readings = {}
    for (const build of [...others, own]) {
      switchTo(build)
      readings[build] = boxes.map((box) => read(...box, names))
    }

    const { original, ...pruned } = readings
    const fontsInUse = [...document.fonts]
      .filter(({ status }) => status !== 'unloaded')
      .map(({ family, weight, style }) => nameOfFont(family, weight, style))
    return Object.entries(pruned).flatMap(([build, values]) => [
      ...fontsInUse
        .filter((font) => declaredFonts.original.has(font) && !declaredFonts[build].has(font))
        .map((font) => ({ build, element: '@font-face', changes: { [font]: 'present → missing' } })),
      ...boxes.flatMap(([element, pseudo], box) => {
        const [before, after] = [original[box], values[box]]
        const changes = names.flatMap((name, at) =>
          at in before && at in after && before[at] !== after[at] ? [[name, `${before[at]} → ${after[at]}`]] : [],
        )
        return changes.length > 0
          ? { build, element: describe(element) + pseudo, changes: Object.fromEntries(changes) }
          : []
      }),
    ])
  }

  /** What lies inside a hidden element is slow to read, and cannot be seen while the state lasts. */
  const withShownDescendants = (element) =>
    getComputedStyle(element).display === 'none'
      ? element
      : [element, ...[...element.children].flatMap(withShownDescendants)]
  const passing = []

  // States that last a frame or two, such as the steps of a transition, are over before a test could ask.
  new MutationObserver((records) => {
    if (versions.size === 0 || [...versions.keys()].some((node) => urls.get(node) !== node.href)) return
    const changed = records
      .filter(({ type, target, oldValue }) => type === 'childList' || target.getAttribute('class') !== oldValue)
      .flatMap(({ type, target, addedNodes }) => (type === 'childList' ? [...addedNodes] : target))
      .filter((node) => node instanceof Element && node.isConnected && !document.head.contains(node))
    if (changed.length > 0) passing.push(...compare([...new Set([...new Set(changed)].flatMap(withShownDescendants))]))
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['class'], attributeOldValue: true })

  /** The differences now, and those in the states that have passed since the last call. */
  window.styleDifferences = async () => {
    await loadVersions()
    while (wholeSheets().some(({ sheet }) => !sheet)) await new Promise((resolve) => setTimeout(resolve, 10))
    // A miss is a late style by design.
    const passed = passing.splice(0).filter(({ build }) => build !== own || wholeSheets().length === 0)
    // Only a layout tells which fonts are needed.
    document.body.getBoundingClientRect()
    await document.fonts.ready
    return [...passed, ...compare([...document.querySelectorAll(':not(head, head *)')])]
  }
}
