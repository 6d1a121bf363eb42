import { posix } from 'node:path'
import MagicString from 'magic-string'
import { escape } from '../html/escape.ts'
import { elementsOf } from './elements.ts'

const urlAttributes = new Set(['href', 'src', 'action', 'formaction', 'poster', 'data', 'cite'])
const listAttributes = new Set(['srcset', 'imagesrcset'])

export interface Targets {
  isFile(path: string): boolean
  /** True of a page that is written as a folder's index.html. */
  isFolder(path: string): boolean
}

/** Makes the links of a page in `folder` relative, so that the site works wherever it is put. */
export function makeRelative(page: string, folder: string, targets: Targets): string {
  function relative(url: string): string {
    const [, path, rest] = /^(\/(?!\/)[^?#]*)(.*)$/s.exec(url) ?? []
    if (!path) return url
    const slash = path.endsWith('/') || targets.isFolder(path) ? '/' : ''
    return `./${posix.relative(folder, path)}${slash}`.replace(/^\.\/(\.\.\/)|^(\.\/)\//, '$1$2') + rest
  }

  function rewrite(name: string, value: string): string {
    if (urlAttributes.has(name)) return relative(value)
    if (listAttributes.has(name)) return value.replace(/(?<=^\s*|,\s+|[wx],)\/\S+/g, relative)
    if (name === 'content' && /^\d+; ?(?:url=)?\//i.test(value)) return value.replace(/\/.*/s, relative)
    // Loaders keep URLs in attributes of their own, and styles in url(): there, only a file of the site is one.
    return value.replace(/(?<![^\s("'])\/[^\s)"']+/g, (url) => (targets.isFile(url) ? relative(url) : url))
  }

  const edited = new MagicString(page)
  for (const node of elementsOf(page, true)) {
    for (const { name, prefix, value } of node.attrs) {
      const written = prefix ? `${prefix}:${name}` : name
      const location = node.sourceCodeLocation?.attrs?.[written]
      const changed = rewrite(name, value)
      if (location && changed !== value) {
        edited.update(location.startOffset, location.endOffset, `${written}="${escape(changed)}"`)
      }
    }
  }
  return edited.toString()
}
