import { isExternal } from '../support/urls.ts'
import { factOf, type Facts } from './facts.ts'

/** A file as a tag refers to it. */
export interface Link {
  url: string
  integrity?: string | undefined
}

/** What stands behind a script tag or a bundle, once the bundler has done its part. */
export interface Source {
  /** Where it is now, if that is for us to say. */
  link?: Link
  /** What it has become, if that is for us to say: Rollup's `iife` output turns a module into a classic script. */
  kind?: 'classic' | 'module'
  /** Its text and that of all it can import. Missing if it cannot be read, as on another origin. */
  code?: string[]
  /** The chunks that it imports at once, to be fetched beside it. */
  imports?: Link[]
  css?: Link[]
  /** Whether it imports code that is not in `code`, such as a package in dev. */
  partial?: boolean
  /** Whether it is what the bundler made of the page's unmarked modules. */
  merged?: boolean
  /** The contents that a visitor downloads before it runs. */
  payload?: (string | Uint8Array)[]
  /** The path in the output of each of those. */
  paths?: string[]
}

type Flag = { [Name in keyof Facts]: Facts[Name] extends boolean ? Name : never }[keyof Facts]

export const does = ({ code = [] }: Source, flag: Flag): boolean => code.some((text) => factOf(text, flag))

export const namesIn = (
  { code = [] }: Source,
  fact: 'uses' | 'defines' | 'exposes' | 'releases' | 'imports',
): string[] => code.flatMap((text) => [...factOf(text, fact)])

/** Whether to fetch it is to contact another origin. What cannot be read may be there. */
export const isRemote = (source: Source): boolean =>
  !source.code || [source.link?.url ?? '', ...namesIn(source, 'imports')].some(isExternal)

/** Whether it may wait for a ready event. */
export const mayMissReady = (source: Source): boolean => !source.code || does(source, 'mayHearReady')

/** Whether the loader must leave it to the script to release `name`. */
export const releasesItself = (source: Source, name: string, releasedByHand: string[]): boolean =>
  releasedByHand.includes(name) || does(source, 'releasesOwnName') || namesIn(source, 'releases').includes(name)
