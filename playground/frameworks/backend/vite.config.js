import pruneCss from 'unladen/css/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [pruneCss({ content: 'views/**', guard: true })],
  build: { manifest: true, rollupOptions: { input: 'src/main.js' } },
})
