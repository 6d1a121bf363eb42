import { expect, test } from 'vitest'
import { checkOptions } from './options.ts'
import { UnladenError } from './messages.ts'

const rules = {
  keep: { expects: 'a list', test: Array.isArray },
  viewports: { expects: 'a list', test: Array.isArray },
  mode: ['prune', 'annotate'],
}

test.each([undefined, {}, { keep: [], mode: 'prune' }, { keep: undefined }])('accepts %o', (options) => {
  expect(() => checkOptions(options, rules)).not.toThrow()
})

test.each([
  [{ kep: [] }, 'Unknown option `kep`. Did you mean `keep`?'],
  [{ view: [] }, 'Unknown option `view`. Did you mean `viewports`?'],
  [{ constructor: 1 }, 'Unknown option `constructor`. Use one of `keep`, `viewports`, `mode`.'],
  [{ keep: '.a' }, "Option `keep` cannot be '.a'. It must be a list."],
  [{ mode: 'anotate' }, "Option `mode` cannot be 'anotate'. Did you mean `annotate`?"],
  [{ mode: null }, 'Option `mode` cannot be null. Use one of `prune`, `annotate`.'],
  ['dist', "The options must be an object, not 'dist'. Its keys are `keep`, `viewports`, `mode`."],
])('rejects %o', (options, message) => {
  expect(() => checkOptions(options, rules)).toThrow(new UnladenError(message))
})
