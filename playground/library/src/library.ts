import { createSite, has } from 'unladen/walker'
import { authors } from './content/authors.ts'
import type { Author, Book, Library, Shelf } from './content/model.ts'
import { shelves } from './content/shelves.ts'
import { principalsOf, roleOf, secret, type State } from './sessions.ts'

export const library: Library = { title: 'The Swallow Library', authors, shelves }

export const site = createSite<State>({
  root: library,
  principals: (_, { state }) => principalsOf(state),
  secret,
  bodyLimit: 16 * 1024,
})

site.use(async ({ state, cookies }, next) => {
  state.role = await roleOf(cookies)
  return next()
})

// A guard says which objects a lookup or view is for, and types its handler.
export const isLibrary = has<Library>('authors')
export const isAuthor = has<Author>('born')
export const isBook = has<Book>('opening')
export const isShelf = has<Shelf>('holds')

// An access list holds for everything below its object, so this one covers the whole site.
site.access(isLibrary, () => [['allow', 'librarian', 'manage']])
