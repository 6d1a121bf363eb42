import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import App from './app.vue'
import Shelf from './shelf.vue'

const routes = [
  { path: '/', component: Shelf },
  // No link leads here, so only `pages` can tell of it.
  { path: '/staff', component: () => import('./staff.vue') },
  { path: '/authors/:name', component: () => import('./author.vue'), props: true },
]

createApp(App)
  .use(createRouter({ history: createWebHistory(), routes }))
  .mount('#app')
