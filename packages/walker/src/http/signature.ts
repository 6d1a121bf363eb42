// Signed values read `value.expiry.signature`. The signature covers the cookie's name too, so that a value which was
// signed for one cookie is worth nothing in another.

const encoder = new TextEncoder()
const keys = new Map<string, Promise<CryptoKey>>()

function keyFor(secret: string): Promise<CryptoKey> {
  if (!keys.has(secret)) {
    const algorithm = { name: 'HMAC', hash: 'SHA-256' }
    keys.set(secret, crypto.subtle.importKey('raw', encoder.encode(secret), algorithm, false, ['sign', 'verify']))
  }
  return keys.get(secret)!
}

const signed = (name: string, content: string) => encoder.encode(`${name}=${content}`)
const toHex = (bytes: ArrayBuffer) => Array.from(new Uint8Array(bytes), (n) => n.toString(16).padStart(2, '0')).join('')
const fromHex = (hex: string) => Uint8Array.from(hex.match(/../g)!, (pair) => Number.parseInt(pair, 16))

/** The most that signing adds to the length of a value. */
export const signatureLength = 80

/** `expiry` is in milliseconds since 1970. */
export async function sign(secret: string, name: string, value: string, expiry: number | undefined): Promise<string> {
  const content = `${value}.${expiry === undefined ? '' : Math.max(0, Math.floor(expiry / 1000))}`
  return `${content}.${toHex(await crypto.subtle.sign('HMAC', await keyFor(secret), signed(name, content)))}`
}

/** The value, if one of the secrets has signed it and it has not expired. */
export async function verify(secrets: readonly string[], name: string, text: string): Promise<string | undefined> {
  const [, value, expiry, signature] = /^(.*)\.(\d*)\.([\da-f]{64})$/s.exec(text) ?? []
  if (!signature || (expiry && Number(expiry) * 1000 <= Date.now())) return undefined
  const content = signed(name, `${value}.${expiry}`)
  for (const secret of secrets) {
    if (await crypto.subtle.verify('HMAC', await keyFor(secret), fromHex(signature), content)) return value
  }
  return undefined
}
