import { createSite, has } from 'unladen/walker'

const book = { title: 'Emma', kids: {} }
const root = {
  title: 'Home',
  kids: { package: { title: 'Package', kids: {} }, austen: { title: 'Austen', kids: { book } } },
}

export const site = createSite({ root, bodyLimit: 200_000 })
site.child(has('kids'), (parent, name) => parent.kids[name])
site.children(has('kids'), (parent) => Object.keys(parent.kids))
