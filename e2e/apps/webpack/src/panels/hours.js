const DAYS = { Monday: 'SUCCESS', Sunday: 'DANGER' }

export function render() {
  const list = Object.assign(document.createElement('ul'), { className: 'list-group' })
  for (const [day, state] of Object.entries(DAYS)) {
    const item = list.appendChild(Object.assign(document.createElement('li'), { textContent: day }))
    item.classList.add('list-group-item', ['list-group-item', state].join('-').toLowerCase())
  }
  return list
}
