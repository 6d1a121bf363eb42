// Just enough signing in to show a guarded view. A real site would ask its own accounts here.
import { createHash, randomUUID, timingSafeEqual } from 'node:crypto'

/** Shown on the sign-in page. Set LIBRARIAN_PASSWORD to use a secret one. */
export const demoPassword = process.env.LIBRARIAN_PASSWORD ? undefined : 'alexandria'

const sessions = new Set<string>()
const digest = (text: string) => createHash('sha256').update(text).digest()
const tokenOf = (request: Request) => /(?:^|; )session=([\w-]+)/.exec(request.headers.get('cookie') ?? '')?.[1] ?? ''

/** SameSite keeps other sites from posting forms in the librarian's name. */
function cookie(request: Request, value: string): string {
  return `session=${value}; Path=/; HttpOnly; SameSite=Lax${request.url.startsWith('https:') ? '; Secure' : ''}`
}

export const principalsOf = (request: Request) => (sessions.has(tokenOf(request)) ? ['librarian'] : [])

/** Gives the cookie to set, or nothing if the password is wrong. */
export function signIn(request: Request, password: string): string | undefined {
  if (!timingSafeEqual(digest(password), digest(demoPassword ?? process.env.LIBRARIAN_PASSWORD!))) return undefined
  const token = randomUUID()
  sessions.add(token)
  return cookie(request, token)
}

export function signOut(request: Request): string {
  sessions.delete(tokenOf(request))
  return `${cookie(request, '')}; Max-Age=0`
}
