import pruneCss from 'unladen/css/vite'
import { defineConfig } from 'vitepress'
import site from '../site.json'

const items = site.pages.map(({ name, title }) => ({ text: title, link: `/${name}` }))

export default defineConfig({
  title: 'Unladen',
  // The manual links to files of the repository, and is not written as Vue templates.
  ignoreDeadLinks: true,
  markdown: { html: false, attrs: { disable: true } },
  themeConfig: {
    nav: [{ text: 'Manual', link: items[0].link }],
    sidebar: [{ text: 'Manual', collapsed: false, items }],
    search: { provider: 'local' },
  },
  vite: { plugins: [site.options && pruneCss(site.options)] },
})
