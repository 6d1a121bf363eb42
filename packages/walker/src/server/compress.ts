import { isCompressible } from '../files/types.ts'
import { changeEncoding, type Reply, varyOn } from '../http/reply.ts'
import type { NodeRequest } from './types.ts'

export type Encoding = 'br' | 'gzip'

/** Less than this fits in one packet either way. */
export const leastCompressed = 1024

const patterns = { br: /(?:^|,)\s*br\b[^,]*/i, gzip: /(?:^|,)\s*gzip\b[^,]*/i, any: /(?:^|,)\s*\*[^,]*/ }

/** How much a client wants an encoding, from 0 to 1. */
function qualityOf({ headers }: NodeRequest, encoding: Encoding): number {
  const accepted = String(headers['accept-encoding'])
  const entry = patterns[encoding].exec(accepted) ?? patterns.any.exec(accepted)
  return entry ? Number(/;\s*q=([\d.]+)/i.exec(entry[0])?.[1] ?? 1) : 0
}

/** For what is compressed once. A page is compressed for each request, and only with gzip. */
export function bestEncoding(req: NodeRequest): Encoding | undefined {
  const br = qualityOf(req, 'br')
  const gzip = qualityOf(req, 'gzip')
  if (br > 0 && br >= gzip) return 'br'
  return gzip > 0 ? 'gzip' : undefined
}

/** BREACH: another site has a signed-in visitor ask for a page with its guesses in it, and watches the compressed size. */
const couldLeakBySize = ({ headers: asked }: NodeRequest, { headers }: Reply) =>
  (asked['sec-fetch-site'] === 'cross-site' || asked['sec-fetch-site'] === 'same-site') &&
  Boolean(asked.cookie ?? asked.authorization) &&
  /\b(?:private|no-store)\b/i.test(String(headers['cache-control']))

/** Decides whether a reply is to be gzipped, and sets its headers to suit. `length` is given if it is known. */
export function willCompress(req: NodeRequest, reply: Reply, length: number | undefined): boolean {
  const { status, headers } = reply
  if (headers['content-encoding'] || /\bno-transform\b/i.test(String(headers['cache-control']))) return false
  if (status === 304) {
    varyOn(reply, 'Accept-Encoding')
    return false
  }
  if (status === 206 || !isCompressible(String(headers['content-type']))) return false
  if (length !== undefined && length < leastCompressed) return false
  varyOn(reply, 'Accept-Encoding')
  if (!(qualityOf(req, 'gzip') > 0) || couldLeakBySize(req, reply)) return false
  changeEncoding(reply, 'gzip')
  return true
}
