import { defineConfig } from 'astro/config'
import pruneCss from 'unladen/css/astro'

export default defineConfig({
  integrations: [pruneCss()],
})
