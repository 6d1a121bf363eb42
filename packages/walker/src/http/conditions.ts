import fresh from 'fresh'
import { tagsIn } from './etag.ts'
import type { Asking } from './incoming.ts'
import { plainReply, type Reply } from './reply.ts'

type Headers = Reply['headers']

/** The 412 or 304 with which a GET or HEAD is answered, in the order of RFC 9110, 13.2.2; or nothing. */
export function checkConditions(asking: Asking, headers: Headers): Reply | undefined {
  const match = asking.header('if-match')
  const fails = match ? !matchesStrongly(match, headers) : isLater(headers, asking.header('if-unmodified-since'))
  if (fails) return plainReply(412)

  // Without Cache-Control, which speaks to caches: fetch() sends `no-cache` with every conditional request.
  const conditions = {
    'if-none-match': asking.header('if-none-match') ?? undefined,
    'if-modified-since': asking.header('if-modified-since') ?? undefined,
  }
  if (!fresh(conditions, headers)) return undefined
  // A cache takes the headers of a 304 into its copy, so those that describe a body are left out.
  const kept = Object.entries(headers).filter(([name]) => !/^content-(?:type|length|encoding|language)$/.test(name))
  return { status: 304, headers: Object.fromEntries(kept), body: null }
}

const matchesStrongly = (list: string, { etag }: Headers) =>
  list.trim() === '*' || (etag?.[0] === '"' && tagsIn(list).some((tag) => tag === etag))

const isLater = (headers: Headers, date: string | null | undefined) =>
  Boolean(date) && Date.parse(String(headers['last-modified'])) > Date.parse(date!)

/** Whether a Range is to be honoured: with If-Range, only if the client's part is of this very content. */
export function mayTakeRange(asking: Asking, headers: Headers): boolean {
  const validator = asking.header('if-range')
  return !validator || validator === headers.etag || validator === headers['last-modified']
}
