import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import pruneCss from 'unladen/css/astro'
import site from './site.json'

const sidebar = [{ label: 'Manual', items: site.pages.map(({ name }) => name) }]

export default defineConfig({
  integrations: [starlight({ title: 'Unladen', sidebar }), site.options && pruneCss(site.options)],
})
