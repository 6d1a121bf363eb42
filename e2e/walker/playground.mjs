import { Project } from './project.mjs'

const copied = ['src', 'vite.config.ts', 'start.js', '.env.example']

/** A copy within the playground, so that it has the same packages, and the playground's own dist/ is left alone. */
export const copyOfPlayground = () =>
  new Project({
    from: Object.fromEntries(copied.map((name) => [`playground/library/${name}`, name])),
    scratch: 'playground/library/.scratch',
  })
