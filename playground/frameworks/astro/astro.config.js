import { defineConfig } from 'astro/config'
import unladen from 'unladen/astro'

export default defineConfig({
  integrations: [unladen()],
})
