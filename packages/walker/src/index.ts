export { dispatch, type Dispatcher } from './dispatch/dispatch.ts'
export { type Guard, has, type Validator, validator } from './dispatch/validator.ts'
export { HttpError, httpError } from './support/errors.ts'
export type { Html } from './html/markup.ts'
export { html, raw, scriptJson } from './html/template.ts'
export { redirect, respond } from './http/responses.ts'
export type { CookieOptions } from './http/cookie-options.ts'
export type { Cookies } from './http/cookies.ts'
export type { Info } from './site/info.ts'
export { createSite } from './site/site.ts'
export type {
  AccessEntry,
  ErrorViewOptions,
  ErrorVisit,
  Explanation,
  Site,
  SiteOptions,
  ViewOptions,
  Visit,
} from './site/types.ts'
