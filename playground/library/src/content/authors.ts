import { type Author, type Book, slugOf } from './model.ts'

type Entry = [title: string, year: number, cloth: Book['cloth'], opening: string]

function author(title: string, born: number, died: number, about: string, entries: Entry[]): Author {
  const result: Author = { slug: slugOf(title), title, born, died, about, books: [] }
  for (const [title, year, cloth, opening] of entries) {
    result.books.push({ slug: slugOf(title), title, author: result, year, cloth, opening, notes: [] })
  }
  return result
}

export const authors = [
  author('Jane Austen', 1775, 1817, 'Six novels of money, manners and marriage among the English gentry.', [
    ['Sense and Sensibility', 1811, 'green', 'The family of Dashwood had long been settled in Sussex.'],
    [
      'Pride and Prejudice',
      1813,
      'red',
      'It is a truth universally acknowledged, that a single man in possession of a good fortune, must be in want of a wife.',
    ],
    [
      'Emma',
      1815,
      'ochre',
      'Emma Woodhouse, handsome, clever, and rich, with a comfortable home and happy disposition…',
    ],
  ]),
  author('Mary Shelley', 1797, 1851, 'Began her first novel at eighteen, in a wet summer by Lake Geneva.', [
    [
      'Frankenstein',
      1818,
      'plum',
      'You will rejoice to hear that no disaster has accompanied the commencement of an enterprise which you have regarded with such evil forebodings.',
    ],
    ['The Last Man', 1826, 'blue', 'I am the native of a sea-surrounded nook, a cloud-enshadowed land…'],
  ]),
  author('Charlotte Brontë', 1816, 1855, 'The eldest of three novelist sisters, who published as Currer Bell.', [
    ['Jane Eyre', 1847, 'red', 'There was no possibility of taking a walk that day.'],
    ['Villette', 1853, 'green', 'My godmother lived in a handsome house in the clean and ancient town of Bretton.'],
  ]),
  author(
    'Herman Melville',
    1819,
    1891,
    'A whaler and a sailor before he was a writer, and a customs inspector after.',
    [
      ['Moby-Dick', 1851, 'blue', 'Call me Ishmael.'],
      ['Bartleby, the Scrivener', 1853, 'ochre', 'I am a rather elderly man.'],
    ],
  ),
  author('Lewis Carroll', 1832, 1898, 'An Oxford mathematician with a gift for nonsense.', [
    ['Alice in Wonderland', 1865, 'red', 'Alice was beginning to get very tired of sitting by her sister on the bank…'],
    [
      'Through the Looking-Glass',
      1871,
      'plum',
      'One thing was certain, that the white kitten had had nothing to do with it…',
    ],
  ]),
  author('H. G. Wells', 1866, 1946, 'Trained in biology, and gave science fiction several of its plots.', [
    [
      'The Time Machine',
      1895,
      'green',
      'The Time Traveller (for so it will be convenient to speak of him) was expounding a recondite matter to us.',
    ],
    [
      'The Invisible Man',
      1897,
      'blue',
      'The stranger came early in February, one wintry day, through a biting wind and a driving snow…',
    ],
    [
      'The War of the Worlds',
      1898,
      'ochre',
      'No one would have believed in the last years of the nineteenth century that this world was being watched keenly and closely…',
    ],
  ]),
]

export const books = authors.flatMap((each) => each.books).sort((a, b) => a.year - b.year)
