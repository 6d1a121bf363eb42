import { pathToFileURL } from 'node:url'
import type { ResolvedConfig } from 'vite'
import type { Project } from '../prune-site.ts'
import type { Opener } from '../server/renderer.ts'

export interface ServerOutput {
  dir: string
  bundle: Record<string, { fileName: string; isEntry?: boolean; exports?: string[] }>
}

/** What a framework that runs Vite by the user's config needs of our plugin. */
export interface Framework {
  /** Code to add to a module of the server, so that its pages pass through the guard. */
  guardCode?(id: string): string | undefined
  /** After every other plugin has seen a server's build written. */
  serverWritten?(output: ServerOutput): Promise<void>
  /** Before any other plugin sees it closed. */
  serverClosing?(): Promise<void>
}

export type Recognizer = (config: ResolvedConfig, project: () => Project) => Framework | undefined

/** Has the `open` of a module in this folder called in the server's process. */
export const openerIn = (name: string, data: unknown): Opener => ({
  module: new URL(`../../../dist/hosts/frameworks/${name}.js`, import.meta.url).href,
  data,
})

export const importFile = (file: string) => import(pathToFileURL(file).href)
