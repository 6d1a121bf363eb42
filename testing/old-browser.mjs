// The oldest browsers that run our code in a page are those with modules: Chrome 61, Firefox 60 and Safari 11.

/**
 * Throws if code has syntax that they lack. That is all after ES2017 but `import()`.
 * @param parse That of acorn.
 */
export function parseAsOldBrowser(parse, code) {
  parse(code.replaceAll(/\bimport\(/g, 'importModule('), { ecmaVersion: 2017 })
}

/** To be run before a page's scripts. Takes away the APIs, selectors and flags that one of those browsers lacks. */
export function removeNewerApis() {
  const lacking = [
    [window, 'queueMicrotask IntersectionObserver ResizeObserver requestIdleCallback structuredClone reportError'],
    [window, 'WeakRef SubmitEvent PointerEvent AbortController'],
    [Array.prototype, 'flat flatMap at findLast findLastIndex toSorted toReversed'],
    [String.prototype, 'at matchAll replaceAll trimStart trimEnd'],
    [Object, 'fromEntries hasOwn groupBy'],
    [Promise, 'allSettled any withResolvers'],
    [Promise.prototype, 'finally'],
    [Element.prototype, 'replaceChildren toggleAttribute checkVisibility'],
    [HTMLFormElement.prototype, 'requestSubmit'],
    [MediaQueryList.prototype, 'onchange'],
  ]
  for (const [owner, names] of lacking) for (const name of names.split(' ')) delete owner[name]
  MediaQueryList.prototype.addEventListener = undefined

  const NEWER_SELECTOR = /:(?:is|where|has)\(|:not\([^)]*,/
  for (const { prototype } of [Document, DocumentFragment, Element]) {
    for (const name of ['querySelector', 'querySelectorAll', 'matches', 'closest'].filter((one) => prototype[one])) {
      prototype[name] = new Proxy(prototype[name], {
        apply(method, node, [selector]) {
          if (NEWER_SELECTOR.test(selector)) throw new DOMException(`${selector} is not valid.`, 'SyntaxError')
          return method.call(node, selector)
        },
      })
    }
  }

  function makeRegExp(Native, [source, flags]) {
    if (/[sdv]/.test(flags ?? '') || /\(\?</.test(source)) throw new SyntaxError(`/${source}/${flags} is not valid.`)
    return new Native(source, flags)
  }
  window.RegExp = new Proxy(RegExp, { construct: makeRegExp, apply: (Native, _, args) => makeRegExp(Native, args) })
}
