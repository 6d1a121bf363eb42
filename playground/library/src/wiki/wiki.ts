// A wiki over a folder of files. Anyone reads it, members edit it, and staff/ is for the librarian alone.
import { folder, isFile, isFolder, serveFolders } from 'unladen/walker/node'
import { isLibrary, site } from '../library.ts'

// This module and the built server both lie two folders below the project.
export const wiki = folder(process.env.WIKI_DIR ?? new URL('../../src/wiki/pages', import.meta.url))

export const isPage = isFile.has('extension', '.md')

site.child([isLibrary, 'wiki'], () => wiki)
serveFolders(site)

site.access(isFolder.has('relativePath', ''), () => [
  ['allow', '*', 'read'],
  ['allow', 'member', 'edit'],
])
// The closing deny keeps the list above from counting here.
site.access(isFolder.has('relativePath', 'staff'), () => [
  ['allow', 'librarian', '*'],
  ['deny', '*', '*'],
])
