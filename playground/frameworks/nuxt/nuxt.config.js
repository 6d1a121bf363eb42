export default {
  compatibilityDate: '2025-07-15',
  modules: ['unladen/css/nuxt'],
  unladenCss: { guard: true, inline: true },
  css: ['bootstrap/dist/css/bootstrap.css'],
  nitro: { compressPublicAssets: true },
}
