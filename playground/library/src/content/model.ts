export interface Library {
  title: string
  authors: Author[]
  shelves: Shelf
}

export interface Author {
  slug: string
  title: string
  born: number
  died: number
  about: string
  books: Book[]
}

export interface Book {
  slug: string
  title: string
  author: Author
  year: number
  /** Its first words. */
  opening: string
  /** The colour of its cover. */
  cloth: 'red' | 'green' | 'blue' | 'ochre' | 'plum'
  notes: string[]
}

export interface Shelf {
  slug: string
  title: string
  holds: Book[]
  shelves: Shelf[]
}

/** The name of an object in a URL. */
export const slugOf = (title: string) => (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-')

export const bySlug = <T extends { slug: string }>(items: T[], slug: string) => items.find((item) => item.slug === slug)

export const slugs = (items: { slug: string }[]) => items.map((item) => item.slug)
