// For each example: how it is built and served, and the changes that make it render on a server.
// There, /items/1 needs a parameter and has classes that only the server's code holds, /notice takes a class from the
// environment, and /account turns strangers away. With `streamed`, /stock sends the class of its last element late.

export const swap = (before, after) => (text) => text.replace(before, after)
const inCall = {
  without: swap(/(?:, )?(?:unladen|pruneCss)\(.*?\)/, ''),
  /** Gives css these options. */
  with: (options) => swap('unladen()', `unladen({ css: { ${options} } })`),
}

const linksUnderBase = swap(/href="\//g, '$&shop/')

const ITEM_CLASS = 'list-group-item'

/** The late class. The test's server at this URL answers when the test lets it. */
const STOCK = "(process.env.STOCK ? fetch(process.env.STOCK).then((answer) => answer.text()) : Promise.resolve(''))"
const WAITING = 'id="waiting" class="card">Stock'

export const astro = {
  name: 'astro',
  config: 'astro.config.js',
  ...inCall,
  underBase: {
    'astro.config.js': swap('integrations', "base: '/shop', $&"),
    'src/layouts/Layout.astro': linksUnderBase,
  },
  prerendered: { build: 'astro build', served: 'dist' },
  server: {
    build: 'astro build',
    served: 'dist/client',
    start: 'node dist/server/entry.mjs',
    changes: {
      'astro.config.js': (text) =>
        `import node from '@astrojs/node'\n${text}`.replace(
          'integrations',
          "output: 'server', adapter: node({ mode: 'standalone' }), $&",
        ),
      'src/pages/about.astro': swap('---\n', '---\nexport const prerender = true\n'),
      'src/pages/items/[id].astro': `---\nimport Layout from '../../layouts/Layout.astro'\n---\n<Layout><p class="${ITEM_CLASS} badge">Item</p></Layout>`,
      'src/pages/notice.astro': `---\nimport Layout from '../layouts/Layout.astro'\n---\n<Layout><p id="notice" class={process.env.NOTICE}>Notice</p></Layout>`,
      'src/pages/account.astro': `---\nreturn Astro.redirect('/')\n---`,
    },
    streamed: {
      'src/Stock.astro': `---\nconst look = await ${STOCK}\n---\n<p id="stock" class={look}>Tea</p>`,
      'src/pages/stock.astro': `---\nimport Layout from '../layouts/Layout.astro'\nimport Stock from '../Stock.astro'\n---
        <Layout><h1 ${WAITING}</h1><Stock /></Layout>`,
    },
    broken: { 'src/pages/orders.astro': `---\nthrow new Error('No database')\n---` },
    inlined: { 'astro.config.js': swap('integrations', "build: { inlineStylesheets: 'always' }, $&") },
  },
}

export const sveltekit = {
  name: 'sveltekit',
  config: 'vite.config.js',
  ...inCall,
  underBase: {
    'vite.config.js': swap('sveltekit({', "$& paths: { base: '/shop' },"),
    'src/routes/+layout.svelte': linksUnderBase,
  },
  prerendered: { build: 'vite build', served: 'build' },
  server: {
    build: 'vite build',
    served: 'build/client',
    start: 'node build',
    changes: {
      'vite.config.js': swap('adapter-static', 'adapter-node'),
      'src/routes/+layout.js': '',
      'src/routes/about/+page.js': 'export const prerender = true',
      'src/routes/items/[id]/+page.server.js': `export const load = () => ({ look: '${ITEM_CLASS} badge' })`,
      'src/routes/items/[id]/+page.svelte': '<script>const { data } = $props()</script><p class={data.look}>Item</p>',
      'src/routes/(live)/notice/+page.server.js': 'export const load = () => ({ look: process.env.NOTICE })',
      'src/routes/(live)/notice/+page.svelte':
        '<script>const { data } = $props()</script><p id="notice" class={data.look}>Notice</p>',
      'src/routes/account/+page.server.js':
        "import { redirect } from '@sveltejs/kit'\nexport const load = () => redirect(302, '/')",
    },
    streamed: {
      'src/routes/stock/+page.server.js': `export const load = () => ({ look: ${STOCK} })`,
      'src/routes/stock/+page.svelte': `<script>const { data } = $props()</script>
        <h1 ${WAITING}</h1>{#await data.look then look}<p id="stock" class={look}>Tea</p>{/await}`,
    },
    broken: { 'src/routes/orders/+page.server.js': "export function load() { throw new Error('No database') }" },
    inlined: { 'vite.config.js': swap('sveltekit({', '$& inlineStyleThreshold: Infinity,') },
  },
}

const nuxtPage = (api, id) =>
  `<script setup>const { data } = await useFetch('/api/${api}')</script><template><p id="${id}" :class="data.look">Text</p></template>`

export const nuxt = {
  name: 'nuxt',
  config: 'nuxt.config.js',
  without: swap("'unladen/css/nuxt'", ''),
  with: (options) => swap('modules:', `unladenCss: { ${options} }, $&`),
  underBase: { 'nuxt.config.js': swap('nitro:', "app: { baseURL: '/shop/' }, $&") },
  prerendered: { build: 'nuxt generate', served: '.output/public' },
  server: {
    build: 'nuxt build',
    served: '.output/public',
    start: 'node .output/server/index.mjs',
    changes: {
      'server/api/item.js': `export default defineEventHandler(() => ({ look: '${ITEM_CLASS} badge' }))`,
      'server/api/notice.js': 'export default defineEventHandler(() => ({ look: process.env.NOTICE }))',
      'app/pages/items/[id].vue': nuxtPage('item', 'item'),
      'app/pages/notice.vue': nuxtPage('notice', 'notice'),
      'app/pages/account.vue': "<script setup>await navigateTo('/')</script><template><p /></template>",
    },
    broken: {
      'app/pages/orders.vue': "<script setup>throw new Error('No database')</script><template><p /></template>",
    },
    // Nuxt inlines styles unless it is told not to. Here one page is prerendered too.
    inlined: { 'nuxt.config.js': swap('nitro: {', "$& prerender: { routes: ['/about'] },") },
  },
}

const loaded = (look, id) =>
  `export const loader = () => ({ look: ${look} })\nexport default ({ loaderData }) => <p id="${id}" className={loaderData.look}>Text</p>`
const awaited = (promise) => `<main><h1 ${WAITING.replace('class', 'className')}</h1>
  <Suspense><Await ${promise}>{(look) => <p id="stock" className={look}>Tea</p>}</Await></Suspense></main>`
const withRoutes = (...routes) =>
  swap(/\]\n$/, `, ${routes.map(([path, name]) => `route('${path}', 'routes/${name}.jsx')`)}]\n`)

export const reactRouter = {
  name: 'react-router',
  config: 'vite.config.js',
  ...inCall,
  underBase: {
    'vite.config.js': swap('plugins:', "base: '/shop/', $&"),
    'react-router.config.js': swap('ssr:', "basename: '/shop/', $&"),
  },
  prerendered: { build: 'react-router build', served: 'build/client' },
  server: {
    build: 'react-router build',
    served: 'build/client',
    start: 'react-router-serve build/server/index.js',
    changes: {
      'react-router.config.js': 'export default { ssr: true, subResourceIntegrity: true }',
      'app/routes.js': withRoutes(['items/:id', 'item'], ['notice', 'notice'], ['account', 'account']),
      'app/routes/item.jsx': loaded(`'${ITEM_CLASS} badge'`, 'item'),
      'app/routes/notice.jsx': loaded('process.env.NOTICE', 'notice'),
      'app/routes/account.jsx':
        "import { redirect } from 'react-router'\nexport const loader = () => redirect('/')\nexport default () => null",
    },
    streamed: {
      'app/routes.js': withRoutes(['stock', 'stock']),
      'app/routes/stock.jsx': `import { Suspense } from 'react'
        import { Await } from 'react-router'
        export const loader = () => ({ look: ${STOCK} })
        export default ({ loaderData }) => ${awaited('resolve={loaderData.look}')}`,
    },
    broken: {
      'app/routes.js': withRoutes(['orders', 'orders']),
      'app/routes/orders.jsx': "export function loader() { throw new Error('No database') }\nexport default () => null",
    },
  },
}

const fileRoute = (
  id,
  serverValue,
  options,
) => `import { Await, createFileRoute, redirect } from '@tanstack/react-router'
  import { createServerFn } from '@tanstack/react-start'
  import { Suspense } from 'react'
  const load = createServerFn().handler(() => ${serverValue})
  export const Route = createFileRoute('${id}')({ ${options} })`
const showsLoaded = (id) =>
  `loader: () => load(), component: () => <p id="${id}" className={Route.useLoaderData()}>Text</p>`

export const tanStackStart = {
  name: 'tanstack-start',
  config: 'vite.config.js',
  ...inCall,
  prerendered: {
    build: 'vite build',
    served: 'dist/client',
    changes: { 'vite.config.js': swap('tanstackStart(', '$&{ prerender: { enabled: true } }') },
  },
  server: {
    build: 'vite build',
    served: 'dist/client',
    start: 'srvx --prod --static ../client dist/server/server.js',
    changes: {
      'src/routes/items.$id.jsx': fileRoute('/items/$id', `'${ITEM_CLASS} badge'`, showsLoaded('item')),
      'src/routes/(live)/notice.jsx': fileRoute('/(live)/notice', "process.env.NOTICE ?? ''", showsLoaded('notice')),
      'src/routes/account.jsx': fileRoute(
        '/account',
        "''",
        "loader() { throw redirect({ to: '/' }) }, component: () => null",
      ),
    },
    streamed: {
      'src/routes/stock.jsx': fileRoute(
        '/stock',
        STOCK,
        `loader: () => ({ look: load() }), component: () => ${awaited('promise={Route.useLoaderData().look}')}`,
      ),
    },
    broken: {
      'src/routes/orders.jsx': fileRoute('/orders', "{ throw new Error('No database') }", showsLoaded('orders')),
    },
  },
}

export const vitepress = {
  name: 'vitepress',
  config: '.vitepress/config.js',
  ...inCall,
  underBase: { '.vitepress/config.js': swap('title:', "base: '/shop/', $&") },
  prerendered: { build: 'vitepress build', served: '.vitepress/dist' },
}

export const backend = { name: 'backend', config: 'vite.config.js', without: inCall.without }
