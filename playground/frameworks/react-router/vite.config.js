import { reactRouter } from '@react-router/dev/vite'
import pruneCss from 'unladen/css/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [reactRouter(), pruneCss()],
})
