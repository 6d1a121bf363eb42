// The report's list of rules. However many there are, the document holds only one page of them.
import { formatBytes, formatCount } from './format.ts'
import type { Payload } from './payload.ts'
import { rowOf } from './row.ts'
import { select, unpack, type Filters } from './rules.ts'

const ROWS_A_PAGE = 100

const find = <Found extends HTMLElement>(selector: string) => document.querySelector<Found>(selector)!
const form = find<HTMLFormElement>('form')
const previous = find<HTMLButtonElement>('#previous')
const next = find<HTMLButtonElement>('#next')

const payload: Payload = JSON.parse(find('#payload').textContent)
const rules = unpack(payload)
let found = rules
let page = 0

function showPage(wanted: number): void {
  page = wanted
  const pageCount = Math.ceil(found.length / ROWS_A_PAGE)
  const shown = found.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE)
  find('tbody').replaceChildren(...shown.map((rule) => rowOf(rule, payload)))
  find('nav').hidden = pageCount < 2
  find('nav span').textContent = `${page + 1} of ${pageCount}`
  previous.disabled = page === 0
  next.disabled = page + 1 >= pageCount
}

function applyFilters(): void {
  found = select(rules, payload.pages, Object.fromEntries(new FormData(form)) as Filters)
  const bytes = found.reduce((total, rule) => total + rule.bytes, 0)
  find('[role=status]').textContent =
    found.length > 0 ? `${formatCount(found.length, 'selector')}, ${formatBytes(bytes)}` : 'No selector matches'
  showPage(0)
}

function onClick(button: HTMLElement, change: () => void): void {
  button.addEventListener('click', () => {
    change()
    find('#rules').scrollIntoView()
  })
}

onClick(previous, () => showPage(page - 1))
onClick(next, () => showPage(page + 1))
for (const button of document.querySelectorAll<HTMLButtonElement>('[data-filter]')) {
  onClick(button, () => {
    const field = find<HTMLSelectElement>(`[name=${button.dataset.filter}]`)
    form.reset()
    field.value = button.value
    field.focus({ preventScroll: true })
    applyFilters()
  })
}
form.addEventListener('input', applyFilters)
form.addEventListener('submit', (event) => event.preventDefault())
applyFilters()
