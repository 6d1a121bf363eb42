export default {
  compatibilityDate: '2025-07-15',
  modules: ['unladen/css/nuxt'],
  css: ['bootstrap/dist/css/bootstrap.css'],
  nitro: { compressPublicAssets: true },
}
