import { defineConfig } from 'astro/config'
import pruneCss from 'unladen/css/astro'
import site from './site.json'

export default defineConfig({ integrations: [site.options && pruneCss(site.options)] })
