import type { Site } from '../../../css/dist/site/site.js'

/** The site with other content for some of its pages. */
export const withPages = (site: Site, pageAt: (path: string) => Buffer | undefined): Site => ({
  ...site,
  read: (path) => pageAt(path) ?? site.read(path),
})
