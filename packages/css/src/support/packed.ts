import { deflateRawSync, inflateRawSync } from 'node:zlib'

/** A JSON value in little memory, outside the heap, for what is held of every page of a site but seldom needed. */
export type Packed<T> = Uint8Array & { readonly unpacked?: T }

// A copy, as zlib gives a slice of a larger buffer, which would be held and sent whole.
export const pack = <T>(value: T): Packed<T> => new Uint8Array(deflateRawSync(JSON.stringify(value), { level: 1 }))

export const unpack = <T>(packed: Packed<T>): T => JSON.parse(inflateRawSync(packed).toString())
