import { LaterError } from '../support/messages.ts'
import { parseTrigger, type Trigger } from '../support/trigger.ts'
import type { ScriptTag } from './parse.ts'

/** What an author asked for on a tag. */
export interface Marks {
  off: boolean
  /** Whether it has any of our attributes, and is not `off`. */
  marked: boolean
  /** Whether it and the in-order scripts after it stop blocking, whatever the build has found. */
  unblock?: boolean
  name: string | undefined
  needs: string[] | undefined
  when: Trigger | undefined
}

export function readMarks({ attributes }: ScriptTag, where: string): Marks {
  const [later, needs, when] = ['data-later', 'data-needs', 'data-when'].map((name) => attributes.get(name)?.trim())
  const declared = needs !== undefined || when !== undefined
  if (later === 'off' && declared) {
    const remedy = 'Remove either `data-later="off"`, or `data-needs` and `data-when`.'
    throw new LaterError(where, `A script that is left alone cannot wait. ${remedy}`)
  }
  const unblock = attributes.has('data-unblock')
  if (later === 'off' && unblock) {
    throw new LaterError(
      where,
      'A script that is left alone blocks. Remove either `data-later="off"` or `data-unblock`.',
    )
  }
  // A tag that asks to block rendering means what `off` means.
  const off = later === 'off' || (later === undefined && !declared && !unblock && attributes.has('blocking'))
  return {
    off,
    unblock,
    marked: !off && (later !== undefined || declared),
    name: (!off && later) || undefined,
    needs: needs?.split(/\s+/).filter(Boolean),
    when: when === undefined ? undefined : parseTrigger(when, where),
  }
}
