// Just enough signing in to show guarded views. A real site would ask its own accounts here.
import { createHash, randomUUID, timingSafeEqual } from 'node:crypto'
import type { Cookies } from 'unladen/walker'

export type Role = 'member' | 'librarian'

/** What middleware, lookups and views share of a request. */
export interface State {
  role?: Role
  /** Allows a script or a stylesheet under this response's Content Security Policy. */
  nonce?: string
}

/** From .env. Without it, each start of the server signs everyone out. */
export const secret = process.env.SESSION_SECRET || randomUUID()

const { MEMBER_PASSWORD, LIBRARIAN_PASSWORD } = process.env

/** Shown on the sign-in page, until one of the two variables is set. Then a role with none cannot sign in. */
export const demoPasswords =
  MEMBER_PASSWORD || LIBRARIAN_PASSWORD ? undefined : { member: 'bookworm', librarian: 'alexandria' }
const passwords = demoPasswords ?? { member: MEMBER_PASSWORD, librarian: LIBRARIAN_PASSWORD }

const digest = (text: string) => createHash('sha256').update(text).digest()
const day = 24 * 60 * 60

/** False if the password is wrong. */
export function signIn(cookies: Cookies, password: string): boolean {
  const [role] =
    Object.entries(passwords).find(([, own]) => own && timingSafeEqual(digest(password), digest(own))) ?? []
  if (role) cookies.setSigned('role', role, { maxAge: day })
  return role !== undefined
}

export const signOut = (cookies: Cookies) => cookies.delete('role')

// The signature shows that signIn() has set it.
export const roleOf = async (cookies: Cookies) => (await cookies.getSigned('role')) as Role | undefined

export const principalsOf = ({ role }: State) => (role ? ['member', role] : [])
