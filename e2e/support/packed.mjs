// The checkout as users get it: as a git repository, or as a tarball.
import { cpSync, existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/run.mjs'
import { shell } from './consumer.mjs'

/** Packing the checkout itself would rebuild it under the feet of other tests. Changes that are not committed count. */
export async function copyRepository(folder) {
  const files = (await shell('git ls-files -z --cached --others --exclude-standard', root)).split('\0')
  for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(folder, file))
  }
  const commit = '-c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm Copy --no-verify'
  await shell(`git init -q && git add -A && git ${commit}`, folder)
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}

/** Gives the path of the tarball. */
export const pack = async (folder) => join(folder, (await shell('npm pack --silent', folder)).trim().split('\n').at(-1))
