import { join, relative, sep } from 'node:path'
import type { FolderRules } from '../site/definition.ts'
import { Folder, FolderFile, foldersDownTo, kindOf } from './entries.ts'

type Entry = Folder | FolderFile

export const folderRules: FolderRules = {
  identify: (object) => kindOf(object) && `${(object as Entry).path}\0${(object as Entry).relativePath}`,

  directWay(objects) {
    const last = objects.findLast(kindOf) as Entry | undefined
    if (!last?.parent) return undefined
    const top = foldersDownTo(last.parent)[0]!
    if (last.path === join(top.path, last.relativePath)) return undefined

    const way: Entry[] = [top]
    for (const name of relative(top.path, last.path).split(sep)) {
      const parent = way.at(-1) as Folder
      const path = join(parent.path, name)
      const isFile = path === last.path && 'size' in last
      way.push(
        isFile
          ? new FolderFile(name, path, parent, { size: last.size, mtime: last.modified })
          : new Folder(name, path, parent),
      )
    }
    const above = objects.slice(0, objects.findIndex(kindOf))
    return [...above, ...way, ...objects.slice(objects.lastIndexOf(last) + 1)]
  },
}
