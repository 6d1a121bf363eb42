import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import * as components from 'vuetify/components'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import 'vuetify/styles'
import App from './app.vue'

const icons = { defaultSet: 'mdi', aliases, sets: { mdi } }
createApp(App)
  .use(createVuetify({ components, icons, theme: { defaultTheme: 'light' } }))
  .mount('#app')
