const LARGE = 500_000
const AROUND_JSON = /^([\w$.\s]+[(=]\s*)([[{][^]*[\]}])([\s);]*)$/

/**
 * A search index is one call or assignment around megabytes of JSON, which a JavaScript parser takes seconds to read.
 * Gives such a script without that JSON, and the JSON's value. Any other script is given whole.
 */
export function splitJsonPayload(script: string): { code: string; payload?: unknown } {
  const [, start, json, end] = (script.length > LARGE && AROUND_JSON.exec(script)) || []
  if (!json) return { code: script }
  try {
    return { code: `${start}{}${end}`, payload: JSON.parse(json) }
  } catch {
    return { code: script }
  }
}
