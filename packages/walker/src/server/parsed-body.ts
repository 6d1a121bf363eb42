// A body parser of Express has consumed the stream and left its result in `req.body`. This makes bytes of that again.
import { isJsonType } from '../http/reply.ts'
import type { NodeRequest } from './types.ts'

/** Nothing if no parser has read the body, or if `req.body` cannot stand for it, as with uploaded files. */
export function parsedBodyOf(req: NodeRequest & { body?: unknown; rawBody?: unknown }): Uint8Array | undefined {
  if (!req.readableDidRead) return undefined
  // Where it is kept, as for a webhook's signature, the original goes first.
  const body = req.rawBody ?? req.body
  if (body === undefined) return undefined
  if (body instanceof Uint8Array) return body
  const type = String(req.headers['content-type'])
  if (typeof body === 'string') return Buffer.from(isJsonType(type) && !isJson(body) ? JSON.stringify(body) : body)
  if (isJsonType(type)) return Buffer.from(JSON.stringify(body))
  if (!/^application\/x-www-form-urlencoded\b/i.test(type)) return undefined
  const fields = Object.entries(body ?? {}).flatMap(([name, value]) => fieldsOf(name, value))
  return Buffer.from(String(new URLSearchParams(fields)))
}

/** Tells the text that `express.text()` has kept from a string that `express.json()` has parsed. */
function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** A list of values repeats its name. What `extended: true` has nested gets its brackets back. */
function fieldsOf(name: string, value: unknown): string[][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]]
  const isFlatList = Array.isArray(value) && value.every((item) => typeof item !== 'object')
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(isFlatList ? name : `${name}[${key}]`, item))
}
