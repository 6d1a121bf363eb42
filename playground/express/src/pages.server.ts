// `.server` in its name keeps this module from the browser: a build in which client code imports it fails.
export interface Page {
  slug: string
  title: string
  text: string
  isForStaff?: boolean
  notes: string[]
  pages: Page[]
}

export const handbook: Page = {
  slug: '',
  title: 'Handbook',
  text: 'How we run the bakery.',
  notes: [],
  pages: [
    { slug: 'hours', title: 'Opening hours', text: 'From six until the bread is gone.', notes: [], pages: [] },
    {
      slug: 'recipes',
      title: 'Recipes',
      text: 'These stay in the house.',
      isForStaff: true,
      notes: [],
      pages: [{ slug: 'rye', title: 'Rye loaf', text: 'Rye, water, salt and two days.', notes: [], pages: [] }],
    },
  ],
}

export const parentOf = (page: Page, parent = handbook): Page | undefined =>
  parent.pages.includes(page) ? parent : parent.pages.map((each) => parentOf(page, each)).find(Boolean)
