import { extname } from 'node:path'
import { lookup } from 'mrmime'

const unknownToMrmime: Record<string, string> = { '.ico': 'image/x-icon', '.eot': 'application/vnd.ms-fontobject' }

export const typeOf = (name: string): string =>
  (extname(name) && lookup(name)) || unknownToMrmime[extname(name).toLowerCase()] || 'application/octet-stream'

/** A stylesheet or script may declare another encoding, which a header would overrule. */
export const withCharset = (type: string) => (/^text\/(?!css|javascript)/.test(type) ? `${type}; charset=utf-8` : type)

export const isCompressible = (type: string) =>
  /^text\/(?!event-stream)|^[^;]*(?:json|xml|javascript|wasm)(?:;|$)/i.test(type)
