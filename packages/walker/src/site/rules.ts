import { isGuard } from '../dispatch/validator.ts'
import { isErrorStatus } from '../support/errors.ts'
import { aBoolean, aFunction, isString, listOf, oneOrMore, type Rule } from '../support/options.ts'
import { mediaType } from '../http/accept.ts'
import type { ErrorViewOptions, SiteOptions, ViewOptions } from './types.ts'

const isName = (value: unknown) => isString(value) && value !== ''
/** As a browser writes it in the Origin header, since that is what it is compared with. */
const isOrigin = (value: unknown) =>
  isString(value) &&
  /^[a-z][\w+.-]*:\/\/[^/*?#]+$/.test(value) &&
  URL.canParse(value) &&
  [value, 'null'].includes(new URL(value).origin)
const context: Rule = ['has(…), a class or a function', isGuard]
const accept: Rule = ["a media type such as 'text/html', or a list of them", oneOrMore(mediaType)]
const bodyLimit: Rule = ['a number of bytes', (value) => typeof value === 'number' && value >= 0]

export const siteRules: Record<keyof SiteOptions, Rule> = {
  root: ['anything', () => true],
  base: ["a path such as '/app/'", (value) => isString(value) && /^\/[^?#]*$/.test(value)],
  principals: aFunction,
  permission: ['the name of a permission', isName],
  bodyLimit,
  secret: ['a random string of 32 characters or more, or a list of them', oneOrMore(/^[^]{32,}$/)],
  trustedOrigins: [
    "a list of origins such as 'https://example.org', with no path or last slash; or false for no check",
    (value) => value === false || (Array.isArray(value) && value.every(isOrigin)),
  ],
  trustProxy: [
    "the number of proxies, or the name of a header such as 'x-real-ip'",
    (value) => (isString(value) ? /^[a-z][\w-]*$/i.test(value) : Number.isInteger(value) && Number(value) >= 0),
  ],
  trailingSlash: ["'always' or 'never'", (value) => value === 'always' || value === 'never'],
  identify: aFunction,
  onError: aFunction,
}

export const viewRules: Record<keyof ViewOptions, Rule> = {
  name: [
    "one segment of a path, such as 'edit', without `/` or `@@`",
    (value) => isString(value) && !/\/|^@@|^\.\.?$/.test(value),
  ],
  context,
  method: ["a method such as 'POST', a list of them, or '*'", oneOrMore(/^(?:[a-z-]+|\*)$/i)],
  accept,
  permission: ['the name of a permission, or false', (value) => isName(value) || value === false],
  bodyLimit,
  prerender: aBoolean,
}

export const errorViewRules: Record<keyof ErrorViewOptions, Rule> = {
  status: ['a status from 400 to 599, or a list of them', (value) => listOf(value).every(isErrorStatus)],
  context,
  accept,
}
