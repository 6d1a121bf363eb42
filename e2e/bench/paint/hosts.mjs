// What each host answers: the site from its folder, and the others from npm packages.
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { lookup } from 'mrmime'
import { fontFile, fontStylesheet } from './google-fonts.mjs'
import { sourcePackage } from './sources.mjs'

export const SITE_ORIGIN = 'https://site.example'

export const urlOf = (page) => `${SITE_ORIGIN}/${page.replace(/index\.html$/, '')}`

/** A folder on a CDN, and the folder of the package that has the same version. */
const LIBRARIES = {
  'cdn.jsdelivr.net/npm/bootstrap@5.2.3/': 'bootstrap',
  'cdn.jsdelivr.net/npm/bootstrap-icons@1.5.0/': 'bootstrap-icons',
  'cdnjs.cloudflare.com/ajax/libs/animate.css/3.1.1/': 'animate.css',
  'cdnjs.cloudflare.com/ajax/libs/font-awesome/7.0.0/': '@fortawesome/fontawesome-free',
  'cdnjs.cloudflare.com/ajax/libs/SimpleLightbox/2.1.0/': 'simple-lightbox/dist',
  'maxcdn.bootstrapcdn.com/font-awesome/4.7.0/': 'font-awesome',
  'maxcdn.bootstrapcdn.com/font-awesome/latest/': 'font-awesome',
  'use.fontawesome.com/releases/v6.3.0/': 'fontawesome-6',
}

function fileFor(url, siteFolder) {
  if (url.origin === SITE_ORIGIN) return join(siteFolder, decodeURI(url.pathname).replace(/\/$/, '/index.html'))
  if (url.host === 'fonts.gstatic.com') return fontFile(url)
  const address = url.host + url.pathname
  const prefix = Object.keys(LIBRARIES).find((one) => address.startsWith(one))
  return prefix && join(sourcePackage(LIBRARIES[prefix]), address.slice(prefix.length))
}

/** Gives `{ type, body }`, or undefined for a URL that nothing here has. */
export function resourceAt(url, siteFolder) {
  if (url.host === 'fonts.googleapis.com') {
    const css = fontStylesheet(url)
    return css && { type: 'text/css', body: Buffer.from(css) }
  }
  const file = fileFor(url, siteFolder)
  if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined
  return { type: lookup(file) ?? 'application/octet-stream', body: readFileSync(file) }
}
