import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import pruneCss from 'unladen/css/astro'

export default defineConfig({
  integrations: [starlight({ title: 'Shop' }), pruneCss()],
})
