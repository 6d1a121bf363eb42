import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5'

/** Every element of a page, those in `<template>` and `<noscript>` too. */
export function* elementsOf(page: string, sourceCodeLocationInfo = false): Generator<Tree.Element> {
  const nodes: Tree.Node[] = [parse(page, { sourceCodeLocationInfo, scriptingEnabled: false })]
  for (const node of nodes) {
    if ('content' in node) nodes.push(node.content)
    if ('childNodes' in node) for (const child of node.childNodes) nodes.push(child)
    if ('attrs' in node) yield node
  }
}
