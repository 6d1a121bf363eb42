import { reactRouter } from '@react-router/dev/vite'
import unladen from 'unladen/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [reactRouter(), unladen()],
})
