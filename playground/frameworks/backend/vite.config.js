import pruneCss from 'unladen/css/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // With templates, `guard: true` says that they include unladen-guard.html. Without it, nothing is pruned.
  plugins: [pruneCss({ content: 'views/**', guard: true })],
  build: { manifest: true, rollupOptions: { input: 'src/main.js' } },
})
