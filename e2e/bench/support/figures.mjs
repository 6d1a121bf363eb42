// What the benchmarks make of their measurements, printed as Markdown.
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
export const geometricMean = (values) => Math.exp(values.reduce((sum, one) => sum + Math.log(one), 0) / values.length)

/** The run whose time is the median. */
export const typical = (runs) => runs.find(({ seconds }) => seconds === median(runs.map((run) => run.seconds)))

export const ratio = (value, reference) => (value / reference).toFixed(2)

export const costCells = ({ seconds, memory }) => [
  `${seconds.toFixed(2)} s`,
  memory === undefined ? 'unknown' : `${Math.round(memory / 1e6)} MB`,
]

export function printTable(heads, rows) {
  const rule = heads.map((_, column) => (column === 0 ? '---' : '---:'))
  for (const cells of [heads, rule, ...rows]) console.log(`| ${cells.join(' | ')} |`)
  console.log()
}

/** Each is `{ name, limit, value, where }`. A value above its limit fails the benchmark. */
export function checkTargets(targets) {
  const isMet = ({ value, limit }) => value <= limit
  printTable(
    ['Target', 'At most', 'Measured', 'Where', 'Result'],
    targets.map((target) => [
      target.name,
      target.limit,
      Number(target.value.toFixed(2)),
      target.where,
      isMet(target) ? 'met' : 'missed',
    ]),
  )
  if (!targets.every(isMet)) process.exitCode = 1
}
