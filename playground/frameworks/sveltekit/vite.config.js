import { sveltekit } from '@sveltejs/kit/vite'
import pruneCss from 'unladen/css/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [sveltekit(), pruneCss()],
})
