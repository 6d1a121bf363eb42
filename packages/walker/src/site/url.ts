import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'
import { encodeName, maxPathLength, maxSegments } from '../http/path.ts'
import type { Walk } from './walk.ts'

/** A step below an object: the name of a child or view, or `{ view }` for a view that a child might hide. */
export type UrlStep = string | number | { view: string }

export function urlOf({ objects, names }: Walk, base: string, object: unknown, more: UrlStep[]): string {
  // An error view may run before there is a root, and still has to link to it.
  const depth = objects.length === 0 ? 0 : objects.findLastIndex((each) => Object.is(each, object))
  if (depth < 0) {
    throw new WalkerError(
      `url(): the first argument (${show(object)}) is not in the lineage, so its path is unknown. ` +
        'Start from an object that is, and add names: url(context, name).',
    )
  }
  const segments = [...names.slice(0, depth), ...more].map(encodeStep)
  const path = base + segments.join('/')
  if (segments.length > maxSegments || path.length > maxPathLength) {
    throw new WalkerError(
      `url(): ${path.slice(0, 60)}… is over ${maxPathLength} bytes or ${maxSegments} segments, ` +
        'and would be answered with 414. Use shorter or fewer names.',
    )
  }
  return path
}

function encodeStep(step: UrlStep): string {
  const view = typeof step === 'object' ? step?.view : undefined
  return typeof view === 'string' ? `@@${encodeURIComponent(view)}` : encodeName(step)
}
