// Notes whether a site reads the headers that say who is asking. Reading only the URL of a request leaves a page public.

export const isCredential = (name: string) => name === 'cookie' || name === 'authorization'

/** A symbol, since a site may hand its request to another, which is bundled with its own copy of this package. */
const readKey = Symbol.for('unladen.walker.credentialsRead')

type Method = (this: Headers, ...args: unknown[]) => unknown

/** A method of `Headers` that notes the call, if that `reveals` a credential. */
const noting = (name: string | symbol, reveals: (argument: unknown) => boolean): Method =>
  function (...args) {
    if (reveals(args[0])) Reflect.set(this, readKey, true)
    return Object.getPrototypeOf(this)[name].apply(this, args)
  }

const byName = (name: unknown) => isCredential(String(name).toLowerCase())
const always = () => true

const methods = Object.fromEntries([
  ...['get', 'has'].map((name) => [name, noting(name, byName)]),
  ...['entries', 'values', 'forEach', Symbol.iterator].map((name) => [name, noting(name, always)]),
])

export function watchCredentials(request: Request): Request {
  Object.assign(request.headers, methods)
  return request
}

export const wereCredentialsRead = ({ headers }: Request) => readKey in headers
