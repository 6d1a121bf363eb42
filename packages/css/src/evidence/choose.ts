import { merge } from '../names/holdings.ts'
import { Speller, toName } from '../names/speller.ts'
import type { Page } from '../site/pages.ts'
import { describeUrl } from '../site/urls.ts'
import type { Reach } from './reach.ts'
import type { Survey } from './survey.ts'

/** What opening a page costs besides its elements, in elements. */
const OVERHEAD = 1500

/**
 * Of pages with the same code, few and small ones that between them have everything that could steer it. Opening
 * the others would teach nothing new.
 */
export function chooseVisits(family: [Page, Survey][], { sources }: Reach): Set<Page> {
  const code = Speller.for(merge('', sources))
  const candidates = family.map(([page, survey]) => {
    const folders = describeUrl(page.url)
      .split(/[/.]/)
      .map((part) => toName(part).letters)
    const hints = [
      ...survey.hints.filter((hint) => code.hasPart(hint)),
      ...folders.filter((part) => code.hasPart(part)).map((part) => `/${part}`),
    ]
    const features = ['', ...survey.features, ...hints.map((hint) => `#${hint}`)]
    return { page, features, cost: survey.size + OVERHEAD, isNeeded: survey.needsBrowser }
  })

  const owners = new Map<string, number>()
  for (const { features } of candidates)
    for (const feature of features) owners.set(feature, (owners.get(feature) ?? 0) + 1)
  const chosen = new Set<Page>()
  const covered = new Set<string>()
  const choose = ({ page, features }: (typeof candidates)[number]): void => {
    chosen.add(page)
    for (const feature of features) covered.add(feature)
  }
  // What only one page has leaves no choice, and such pages bring much of the rest along.
  for (const one of candidates)
    if (one.isNeeded || one.features.some((feature) => owners.get(feature) === 1)) choose(one)

  for (let rest = candidates; ;) {
    for (const one of rest) one.features = one.features.filter((feature) => !covered.has(feature))
    rest = rest.filter(({ features }) => features.length > 0)
    if (rest.length === 0) return chosen
    choose(rest.reduce((best, one) => (one.features.length / one.cost > best.features.length / best.cost ? one : best)))
  }
}
