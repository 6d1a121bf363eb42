import { deflateRawSync, inflateRawSync } from 'node:zlib'

/** A JSON value in little memory, for what is held of every page of a site but needed only once. */
export type Packed<T> = string & { readonly unpacked?: T }

export const pack = <T>(value: T): Packed<T> => deflateRawSync(JSON.stringify(value), { level: 1 }).toString('base64')

export const unpack = <T>(packed: Packed<T>): T => JSON.parse(inflateRawSync(Buffer.from(packed, 'base64')).toString())
