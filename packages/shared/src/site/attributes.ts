/** What a start tag has between its name and its `>`. A quote opens a value only after `=`. */
export const ATTRIBUTES = String.raw`[^>=]*(?:=(?:\s*"[^"]*"|\s*'[^']*'|(?!\s*["']))[^>=]*)*`
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** The attributes of a start tag, by their names in lower case. */
export function attributesIn(written: string): Map<string, string> {
  const attributes = new Map<string, string>()
  for (const [, name = '', ...value] of written.matchAll(ATTRIBUTE))
    attributes.set(name.toLowerCase(), value.find(Boolean) ?? '')
  return attributes
}
