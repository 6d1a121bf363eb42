import { Speller, toName } from '../names/speller.ts'
import { lettersOf } from '../names/words.ts'
import type { Page } from '../site/pages.ts'
import { describeUrl } from '../site/urls.ts'
import { unpack } from '../support/packed.ts'
import { remembering } from '../support/remember.ts'
import type { Reach } from './reach.ts'
import type { Survey } from './survey.ts'

/** What opening a page costs besides its elements, in elements. */
const OVERHEAD = 1000
/** What is spent on names that the code has no string to select by: about seven small pages. */
const SPARE = 9000

interface Candidate {
  page: Page
  cost: number
  /** What could steer the code. */
  features: string[]
}

/**
 * Of pages with the same code, few and small ones that between them have everything that could steer it. Opening
 * the others would teach nothing new.
 */
export function chooseVisits(family: [Page, Survey][], { sources }: Reach): Set<Page> {
  const spellers = [...sources].map((held) => Speller.for(held))
  const isHeld = (letters: string): boolean => spellers.some((speller) => speller.hasPart(letters))
  const words = new Set([...sources].flatMap(({ mentions }) => mentions))
  const routes = new Set(
    [...sources].flatMap(({ paths }) =>
      paths.flatMap((path) => (/^\/|\.html?$/.test(path) ? path.split(/[/.]/).map(lettersOf) : [])),
    ),
  )
  const canSelect = remembering((feature) => {
    if (feature.startsWith('#')) return words.has(feature)
    if (feature.startsWith('/')) return feature.endsWith('/') || routes.has(feature.slice(1))
    const name = feature.replace(/^\./, '')
    return (
      feature.startsWith('[') || words.has(name.toLowerCase()) || spellers.some((speller) => speller.fits(toName(name)))
    )
  })
  const candidates = family.map(([page, { steering, size }]): Candidate => {
    const { features, hints } = unpack(steering)
    const folders = describeUrl(page.url)
      .replace(/\.\w+$/, '')
      .split('/')
      .map(lettersOf)
    const stem = folders.pop() as string
    const held = [
      ...hints.filter((hint) => isHeld(hint) || words.has(`#${hint}`)).map((hint) => `#${hint}`),
      ...folders.filter((folder) => isHeld(folder) || routes.has(folder)).map((folder) => `/${folder}/`),
      ...(isHeld(stem) || routes.has(stem) ? [`/${stem}`] : []),
    ]
    return { page, cost: size + OVERHEAD, features: ['[]', ...features, ...held] }
  })

  const chosen = new Set(family.filter(([, { needsBrowser }]) => needsBrowser).map(([page]) => page))
  cover(candidates, chosen, canSelect, Infinity)
  cover(candidates, chosen, () => true, SPARE)
  return chosen
}

/** Adds to the chosen pages until they have all the features that count, or the budget is spent. */
function cover(all: Candidate[], chosen: Set<Page>, counts: (feature: string) => boolean, budget: number): void {
  const covered = new Set(all.flatMap(({ page, features }) => (chosen.has(page) ? features : [])))
  const isOpen = (feature: string): boolean => !covered.has(feature) && counts(feature)
  const choose = ({ page, features, cost }: Candidate): void => {
    chosen.add(page)
    budget -= cost
    for (const feature of features) covered.add(feature)
  }
  let rest = all.map((candidate) => ({ candidate, open: candidate.features.filter(isOpen) }))

  if (budget === Infinity) {
    // What only one page has leaves no choice, and such pages bring much of the rest along.
    const owners = new Map<string, number>()
    for (const { open } of rest) for (const feature of open) owners.set(feature, (owners.get(feature) ?? 0) + 1)
    for (const { candidate, open } of rest) if (open.some((feature) => owners.get(feature) === 1)) choose(candidate)
  }
  for (;;) {
    for (const one of rest) one.open = one.open.filter((feature) => !covered.has(feature))
    rest = rest.filter(({ candidate, open }) => open.length > 0 && candidate.cost <= budget)
    if (rest.length === 0) return
    const worth = ({ candidate, open }: (typeof rest)[number]): number => open.length / candidate.cost
    choose(rest.reduce((best, one) => (worth(one) > worth(best) ? one : best)).candidate)
  }
}
