import unladen from 'unladen/vite'
import { defineConfig } from 'vitepress'

export default defineConfig({
  title: 'Shop',
  themeConfig: {
    nav: [
      { text: 'Home', link: '/' },
      { text: 'About', link: '/about' },
    ],
  },
  vite: { plugins: [unladen()] },
})
