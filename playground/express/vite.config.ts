import later from 'unladen/later/vite'
import walker from 'unladen/walker/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // The path under which server.js mounts the site.
  base: '/handbook/',
  plugins: [
    later({ bundles: { counter: { src: 'src/counter.ts', needs: ['dom'] } } }),
    walker({ entry: 'src/site.ts' }),
  ],
})
