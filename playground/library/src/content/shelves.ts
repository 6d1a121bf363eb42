import { books } from './authors.ts'
import { type Shelf, slugOf } from './model.ts'

export const shelf = (title: string, titles: string[] = [], shelves: Shelf[] = []): Shelf => ({
  slug: slugOf(title),
  title,
  holds: books.filter((book) => titles.includes(book.title)),
  shelves,
})

const romance = shelf('Courtship', ['Sense and Sensibility', 'Pride and Prejudice', 'Emma'])
const realism = shelf('Realism', ['Jane Eyre', 'Villette', 'Bartleby, the Scrivener'], [romance])
const future = shelf('The Future', ['The Last Man'], [shelf('Time Travel', ['The Time Machine'])])
const science = shelf('Science Fiction', ['Frankenstein', 'The Invisible Man', 'The War of the Worlds'], [future])
const fantastic = shelf('The Fantastic', ['Alice in Wonderland', 'Through the Looking-Glass'], [science])

export const shelves = shelf('Shelves', [], [realism, fantastic, shelf('The Sea', ['Moby-Dick'])])

/** A shelf and all those within it. */
export const allShelves = (top: Shelf): Shelf[] => [top, ...top.shelves.flatMap(allShelves)]

export const countBooks = (top: Shelf) => allShelves(top).flatMap((each) => each.holds).length
