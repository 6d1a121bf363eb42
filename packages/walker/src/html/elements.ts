// What a start tag does to the tokenizer. In SVG, MathML and <select> that depends on the tree, which is not built
// here: `foreign` lists the open elements that cast doubt, and errs only towards keeping one open.

const rawTextElements = /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes|noscript|plaintext)$/
const roots = /^(?:svg|math|select)$/
/** These hold HTML again, whose open elements keep the end tags of those around them from counting. */
const islands = /^(?:foreignobject|desc|title|m[ions]|mtext|annotation-xml|template)$/
const voids = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

/** The ways in which an element's content may be read: as raw text under its name, or as markup, which is `''`. */
export function contentOf(name: string, foreign: string, selfClosed: boolean): string[] {
  if (!rawTextElements.test(name)) return ['']
  // <noscript> holds markup when scripts are off. `<style/>` makes sense only in SVG, which a fragment may be part of.
  return foreign || selfClosed || name === 'noscript' ? ['', name] : [name]
}

const innermost = (foreign: string) => foreign.slice(foreign.lastIndexOf(' ') + 1)

export function enter(foreign: string, name: string, selfClosed: boolean): string {
  const inIsland = foreign !== '' && !roots.test(innermost(foreign))
  if (roots.test(name)) return selfClosed && name !== 'select' ? foreign : `${foreign} ${name}`
  const opens = inIsland ? !voids.test(name) : foreign !== '' && !selfClosed && islands.test(name)
  return opens ? `${foreign} ${name}` : foreign
}

export const leave = (foreign: string, name: string) =>
  innermost(foreign) === name ? foreign.slice(0, -name.length - 1) : foreign
