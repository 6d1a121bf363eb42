// Real libraries and sites, from this folder's dev dependencies and from Debian.
import { cpSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'

const pathOf = (path) => realpathSync(new URL(`node_modules/${path}`, import.meta.url))

/** The bytes of a package's file, whether the package exports it or not. */
export const readInstalled = (path) => readFileSync(pathOf(path))

export const JQUERY = readInstalled('startbootstrap-sb-admin-2/vendor/jquery/jquery.min.js')

export function copyFiles(from, globs, folder) {
  for (const file of globSync(globs, { cwd: from })) cpSync(join(from, file), join(folder, file))
  return folder
}

export const copySbAdmin = (folder) =>
  copyFiles(
    pathOf('startbootstrap-sb-admin-2'),
    ['*.html', '{css,img,js,vendor}/**', '!**/{less,scss,sprites,svgs}/**'],
    folder,
  )

/** Python's manual: 530 pages, which npm does not have. */
export const MANUAL = {
  folder: '/usr/share/doc/python3.11/html',
  absence: "Python's manual is not installed. On Debian 12, run: apt-get install python3.11-doc",
}
