import fc from 'fast-check'

const pick = (...values) => fc.constantFrom(...values)
const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))
const some = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((all) => all.join(separator))

const tag = pick('div', 'section', 'span', 'nav')
const name = pick('a', 'b', 'c', 'is-on', 'is-off')
const value = pick('x', 'y')

const { children } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      tag,
      some(name, 0, 2, ' '),
      fc.option(value, { freq: 2 }),
      fc.oneof({ maxDepth: 2 }, fc.constant(''), tie('children')),
    )
    .map(
      ([own, classes, data, inner]) => `<${own} class="${classes}"${data ? ` data-k="${data}"` : ''}>${inner}</${own}>`,
    ),
  children: some(tie('element'), 1, 3),
}))

const position = pick(
  ':first-child',
  ':last-child',
  ':only-child',
  ':nth-child(2)',
  ':nth-last-child(-n+2)',
  ':nth-of-type(odd)',
  ':empty',
)
const combinator = pick(' ', ' > ', ' + ', ' ~ ')
const { list } = fc.letrec((tie) => ({
  test: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: join('.', name), weight: 5 },
    join('[data-k', pick('', '=x', '^=y'), ']'),
    position,
    join(pick(':is(', ':where(', ':not('), tie('list'), ')'),
    join(':has(', pick('', '> ', '+ ', '~ '), tie('complex'), ')'),
  ),
  compound: fc.oneof(tag, join(fc.option(tag, { nil: '', freq: 2 }), some(tie('test'), 1, 2))),
  complex: join(some(join(tie('compound'), combinator), 0, 2), tie('compound')),
  list: some(tie('complex'), 1, 2, ', '),
}))

export const PROPERTIES = [
  'order',
  'z-index',
  'flex-grow',
  'flex-shrink',
  'orphans',
  'widows',
  'tab-size',
  'column-count',
]
const declaration = fc.oneof(
  { arbitrary: join(pick(...PROPERTIES), ':', fc.integer({ min: 3, max: 99 }), ';'), weight: 4 },
  join(pick(...PROPERTIES), ':var(--', value, ');'),
  join('--', value, ':', pick('7', 'var(--x)', 'var(--y)'), ';'),
)
const nested = join(pick('', '& ', '> ', '&:not(.a) + ', ':not(&) > '), list, pick('', '', ' &'), '{', declaration, '}')
const plain = join(list, '{', some(declaration, 1, 2), fc.option(nested, { nil: '', freq: 2 }), '}')
const wrapper = fc.oneof(pick('@layer one', '@layer two', '@media screen'), join('@scope (', list, ')'))
const rule = fc.oneof({ arbitrary: plain, weight: 3 }, join(wrapper, '{', plain, '}'))

const element = fc.nat(20).map((index) => `at(${index})`)
const action = fc.oneof(
  join(element, `.classList.toggle('`, name, `')`),
  join(element, '.classList.add(`is-${state}`)'),
  join(element, `.className = ''`),
  join(element, '.dataset.k = key'),
  join(element, `.removeAttribute('data-k')`),
  join(element, pick('.append', '.before', '.after'), `(document.createElement('`, tag, `'))`),
  join(element, `.insertAdjacentHTML('afterbegin', '<`, tag, ' class="', name, `">')`),
  join(element, pick('.append(', '.before('), element, ')'),
  join(element, '.remove()'),
)

/** Changes that no script of the build holds. */
export const steps = fc.array(action, { minLength: 4, maxLength: 8 })

/** A page, a sheet, and steps that the page's script could take but does not on its own. */
export const site = fc.record({
  body: children,
  css: some(rule, 6, 12, '\n'),
  actions: fc.array(action, { maxLength: 3 }),
})
