import { Project } from './project.mjs'

/** A copy within the playground, so that it has the same packages, and the playground's own dist/ is left alone. */
export const copyOfPlayground = () =>
  new Project({
    from: { 'playground/library/src': 'src', 'playground/library/vite.config.ts': 'vite.config.ts' },
    scratch: 'playground/library/.scratch',
  })
