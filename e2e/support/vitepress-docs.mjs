// A documentation site on VitePress's default theme, whose pages each use another mix of its features.
const paragraph = (n) =>
  `Part ${n} has **bold** text, \`inline code\`, [a link to the next page](./page-${(n + 1) % 23}) and [one elsewhere](https://example.com/).`
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``

const FEATURES = [
  (n) => `| Option | Default |\n|---|--:|\n| \`size\` | ${n} |\n| \`mode\` | *fast* |`,
  (n) => fence('js{2}', `const a = ${n}\nconsole.log(a)`),
  () => `::: code-group\n${fence('sh [npm]', 'npm i')}\n${fence('sh [pnpm]', 'pnpm i')}\n:::`,
  () => '::: tip\nA tip.\n:::\n\n::: warning\nA warning.\n:::',
  () => '::: details More\nHidden text.\n:::',
  () => '> [!CAUTION]\n> An alert.\n\n> A quotation.',
  () => fence('ts:line-numbers', 'let a = 1 // [!code --]\nlet a = 2 // [!code ++]'),
  () => fence('css', 'a { color: red } /* [!code focus] */\nb { color: blue }'),
  (n) => `### Since ${n}.0 <Badge type="${['info', 'tip', 'danger'][n % 3]}" text="new" />`,
  () => '1. First\n   - inner\n2. Second\n\n---\n\nPress <kbd>K</kbd>.',
  () => '[[toc]]',
]

const COUNTER = `<script setup>
import { ref } from 'vue'
const count = ref(0)
</script>

<button class="counter" :class="{ many: count > 1 }" @click="count++">{{ count }}</button>`

const TEAM = `<script setup>
import { VPTeamMembers } from 'vitepress/theme'
const members = [{ avatar: '/none.png', name: 'Support', links: [{ icon: 'github', link: 'https://example.com/' }] }]
</script>

# Team

<VPTeamMembers :members="members" />`

const HOME = `---
layout: home
hero: { name: Docs, tagline: A manual, actions: [{ text: Start, link: /guide/page-0 }] }
features: [{ title: Fast, details: It is fast., link: /team }, { title: Small, details: It is small. }]
---`

function guidePage(n) {
  const settings = ['outline: deep', 'aside: false', 'sidebar: false', 'aside: left'][n % 9] ?? `title: Page ${n}`
  const sections = FEATURES.filter((_, index) => ((n + 1) * (index + 3)) % 7 < 3 || index === n % FEATURES.length).map(
    (feature, index) => `## Section ${index}\n\n${paragraph(n + index)}\n\n${feature(n)}`,
  )
  return [`---\n${settings}\n---\n\n# Page ${n}`, ...sections, n % 8 === 5 ? COUNTER : ''].join('\n\n')
}

const numbers = Array.from({ length: 23 }, (_, n) => n)
const item = (n) => ({ text: `Page ${n}`, link: `/guide/page-${n}` })

export const themeConfig = {
  search: { provider: 'local' },
  nav: [item(0), { text: 'More', items: [{ text: 'Team', link: '/team' }, item(12)] }],
  sidebar: [0, 8, 16].map((start) => ({
    text: `From ${start}`,
    collapsed: start > 0,
    items: numbers.slice(start, start + 8).map(item),
  })),
}

/** The sources of its 25 pages, by path. */
export const pages = {
  'index.md': HOME,
  'team.md': TEAM,
  ...Object.fromEntries(numbers.map((n) => [`guide/page-${n}.md`, guidePage(n)])),
}
