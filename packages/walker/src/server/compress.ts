import { isCompressible } from '../files/types.ts'
import { changeEncoding, type Reply, varyOn } from '../http/reply.ts'
import type { NodeRequest } from './incoming.ts'

/** Less than this fits in one packet either way. */
export const leastCompressed = 1024

export function takesGzip({ headers }: NodeRequest): boolean {
  const accepted = String(headers['accept-encoding'])
  const entry = /(?:^|,)\s*gzip\b[^,]*/i.exec(accepted) ?? /(?:^|,)\s*\*[^,]*/.exec(accepted)
  return entry !== null && !/;\s*q=0(?![.\d]*[1-9])/i.test(entry[0])
}

/** Decides whether a reply is to be gzipped, and sets its headers to suit. `length` is given if it is known. */
export function willCompress(req: NodeRequest, reply: Reply, length: number | undefined): boolean {
  const { status, headers } = reply
  if (headers['content-encoding'] || /\bno-transform\b/i.test(String(headers['cache-control']))) return false
  if (status === 304) {
    varyOn(reply, 'Accept-Encoding')
    return false
  }
  if (status === 206 || !isCompressible(String(headers['content-type']))) return false
  // The guard alone must not make a small page worth gzipping, which doubles its cost and saves no round trip.
  if (length !== undefined && length - (reply.addedLength ?? 0) < leastCompressed) return false
  varyOn(reply, 'Accept-Encoding')
  if (!takesGzip(req)) return false
  changeEncoding(reply, 'gzip')
  return true
}
