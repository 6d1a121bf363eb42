// What is never shipped unless the user names that very file.
import { readFileSync, statSync } from 'node:fs'
import { readText } from '#shared/site/encoding'
import { isServerCode } from '../code/server-code.ts'

export const SCRIPT = /\.[cm]?js$/i
/** What a page loads as it is. Data and documents are apart, for they are more often private. */
export const ASSET =
  /\.(?:[cm]?js|css|wasm|svg|png|jpe?g|gif|webp|avif|ico|cur|woff2?|[ot]tf|eot|mp[34]|ogg|wav|webm|vtt)$/i
export const DATA = /\.(json|html?|xml|txt|csv|properties|ftl|bcmap|data|bin)$/i

const PRIVATE_FOLDER = /^(?:\..*|server|backend|private|secrets?|credentials|cgi-bin|__tests__)$/i
const PRIVATE_FILES = [
  /^\./,
  /(?:^|\.)server\./i,
  /(?:^|\.)(?:test|spec)\.[cm]?[jt]sx?$/i,
  /(?:^|[._-])(?:secrets?|credentials?|passwords?|service-?account\w*)\.(?:json|txt|xml|csv|properties)$/i,
  /^(?:secrets?|credentials|env|gulpfile|gruntfile|knexfile|package(?:-lock)?|npm-shrinkwrap|composer|bower|[jt]sconfig|deno|vercel|firebase|appsettings)\.(?:[\w-]+\.)*(?:json|[cm]?js)$/i,
  /.\.conf(?:ig)?\./i,
  /\.(?:php\d?|py|rb|pl|sh|cgi|aspx?|jsp|env|ini|toml|ya?ml|lock|log|pem|key|p12|pfx|sql|sqlite3?|db|bak)$/i,
]
/** A library may have its settings in such a file, as may a server. Only a script that names it tells them apart. */
const SETTINGS = /^(?:config|settings)(?:\.|$)/i

const verdicts = new Map<string, { stamp: string; isPrivate: boolean }>()

function hasPrivateContent(path: string): boolean {
  if (!SCRIPT.test(path) && !DATA.test(path)) return false
  const { mtimeMs, size } = statSync(path)
  const stamp = `${mtimeMs} ${size}`
  // The dev server asks again for each page that it serves.
  if (verdicts.get(path)?.stamp !== stamp) {
    const text = readText(readFileSync(path))
    const isPrivate =
      /-----BEGIN [A-Z ]*PRIVATE KEY-----(?:\s|\\[rn])+[\w+/]{40}/.test(text) ||
      (SCRIPT.test(path) && isServerCode(text))
    verdicts.set(path, { stamp, isPrivate })
  }
  return verdicts.get(path)!.isPrivate
}

export const isPrivateFolder = (name: string): boolean => PRIVATE_FOLDER.test(name)

/**
 * @param parts The folders and the name by which the file is known.
 * @param isNamed Whether a script holds this name.
 */
export function isPrivate(path: string, parts: string[], isNamed: (name: string) => boolean): boolean {
  const name = parts.at(-1)!
  return (
    parts.slice(0, -1).some(isPrivateFolder) ||
    PRIVATE_FILES.some((pattern) => pattern.test(name)) ||
    parts.some((part) => SETTINGS.test(part) && !isNamed(part)) ||
    hasPrivateContent(path)
  )
}
