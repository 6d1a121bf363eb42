export type { Folder, FolderFile } from './files/entries.ts'
export { folder, isFile, isFolder, serveFolders, type ServeFoldersOptions } from './files/folder.ts'
export { traversal, view } from './server/connect.ts'
export { type NodeHandlerOptions, toNodeHandler } from './server/handler.ts'
