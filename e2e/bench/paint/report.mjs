// The tables of the paint benchmark. A result has a site's `name`, and the figures of each contender.
import { checkTargets, geometricMean, printTable, ratio } from '../support/figures.mjs'

const CONTENDERS = ['Untouched', 'Beasties', 'Unladen']

const milliseconds = (value) => `${Math.round(value).toLocaleString('en')} ms`
const kilobytes = (value) => Math.round(value / 1000).toLocaleString('en')
const figuresOf = (result, key) => CONTENDERS.map((contender) => result[contender][key])
const meansOf = (results, key) =>
  CONTENDERS.map((contender) => geometricMean(results.map((result) => result[contender][key])))

const newErrors = (result, contender) =>
  [...new Set(result[contender].errors)].filter((error) => !result.Untouched.errors.includes(error))

export function printPaints(results) {
  const row = (name, [untouched, beasties, unladen]) => [
    name,
    ...[untouched, beasties, unladen].map(milliseconds),
    ratio(unladen, untouched),
    ratio(unladen, beasties),
  ]
  printTable(
    ['Site', ...CONTENDERS, 'Unladen ÷ untouched', 'Unladen ÷ Beasties'],
    [
      ...results.map((result) => row(result.name, figuresOf(result, 'firstPaint'))),
      row('Geometric mean', meansOf(results, 'firstPaint')),
    ],
  )
}

export function printHtmlAlone(results) {
  const rows = results
    .filter(({ HtmlAlone }) => HtmlAlone)
    .map(({ name, HtmlAlone, Unladen }) => [
      name,
      milliseconds(HtmlAlone.firstPaint),
      milliseconds(Unladen.firstPaint),
      ratio(Unladen.firstPaint, HtmlAlone.firstPaint),
    ])
  if (rows.length > 0) printTable(['Site', 'HTML alone', 'Unladen', 'Unladen ÷ HTML alone'], rows)
}

export function printCosts(results) {
  const cell = (values, format) => values.map(format).join(' / ')
  console.log('Each cell is untouched / Beasties / Unladen.\n')
  printTable(
    ['Site', 'kB of a first visit', 'Layout shift', 'New errors'],
    [
      ...results.map((result) => [
        result.name,
        cell(figuresOf(result, 'bytes'), kilobytes),
        cell(figuresOf(result, 'layoutShift'), (shift) => shift.toFixed(2)),
        cell(CONTENDERS, (contender) => newErrors(result, contender).length),
      ]),
      ['Geometric mean', cell(meansOf(results, 'bytes'), kilobytes), '', ''],
    ],
  )
  for (const result of results) {
    for (const contender of CONTENDERS) {
      for (const error of newErrors(result, contender)) console.log(`- ${result.name}, ${contender}: ${error}\n`)
    }
  }
}

const namesOf = (results) => results.map(({ name }) => name).join('; ')

const onEach = (results, name, limit, valueOf) => ({
  name,
  limit,
  value: Math.max(...results.map(valueOf)),
  where: namesOf(results.filter((result) => valueOf(result) > limit)),
})

// Each of these two gives no target if SITES has left out all the sites that it is about.

function htmlAloneTargets(results) {
  const timed = results.filter(({ HtmlAlone }) => HtmlAlone)
  if (timed.length === 0) return []
  const valueOf = ({ Unladen, HtmlAlone }) => Unladen.firstPaint / HtmlAlone.firstPaint
  return [onEach(timed, 'First paint ÷ HTML alone, where that is timed', 1.25, valueOf)]
}

function selfHostedTargets(results) {
  const selfHosted = results.filter(({ Untouched }) => !Untouched.usesOtherHosts)
  if (selfHosted.length === 0) return []
  const [, beasties, unladen] = meansOf(selfHosted, 'firstPaint')
  const name = 'Mean first paint ÷ Beasties, on sites with no other host'
  return [{ name, limit: 1, value: unladen / beasties, where: namesOf(selfHosted) }]
}

export function checkPaintTargets(results) {
  const onEverySite = (name, limit, valueOf) => onEach(results, name, limit, valueOf)
  const paintRatio = ({ Unladen, Untouched }) => Unladen.firstPaint / Untouched.firstPaint
  const addedShift = ({ Unladen, Untouched }) => Unladen.layoutShift - Untouched.layoutShift
  const [untouched, beasties, unladen] = meansOf(results, 'firstPaint')
  const gainLittle = results.filter((result) => paintRatio(result) > 0.7)
  checkTargets([
    { name: 'Mean first paint ÷ untouched', limit: 0.5, value: unladen / untouched },
    { name: 'Mean first paint ÷ Beasties', limit: 0.7, value: unladen / beasties },
    {
      name: 'Share of sites that gain less than 30%',
      limit: 0.2,
      value: gainLittle.length / results.length,
      where: namesOf(gainLittle),
    },
    ...htmlAloneTargets(results),
    ...selfHostedTargets(results),
    onEverySite('First paint ÷ untouched, on any site', 1, paintRatio),
    onEverySite('Added layout shift, on any site', 0.05, addedShift),
    onEverySite('New errors, on any site', 0, (result) => newErrors(result, 'Unladen').length),
  ])
}
