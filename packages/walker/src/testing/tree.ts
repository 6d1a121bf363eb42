import { createSite, has } from '../index.ts'

export const node = (id, kids = {}) => ({ id, kids })

/** A site over `node`s whose views, under each of `viewNames`, tell where the walk ended. */
export function treeSite(root, viewNames = [''], options = {}) {
  const site = createSite({ root, ...options })
  site.child(has('kids'), (parent, name) => parent.kids[name])
  site.children(has('kids'), (parent) => Object.keys(parent.kids))
  for (const name of viewNames) {
    site.view({ name }, ({ context, viewName, subpath }) => [context.id ?? context, viewName, subpath])
  }
  return site
}
