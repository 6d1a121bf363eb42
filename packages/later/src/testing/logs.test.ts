import { expect, test } from 'vitest'
import { logChecks, slow } from './logs.ts'

test.for(['logs', 'logsAll'])('%s fails on a duplicate that a slow response brings', async (check) => {
  const entries = ['a']
  const checks = logChecks(async () => [...entries])
  await checks[check](['a'])
  void slow().then(() => entries.push('a'))
  await expect(checks[check](['a'])).rejects.toThrow(/\[ 'a', 'a' \]/)
})
