import { pathToFileURL } from 'node:url'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Settings } from '../support/options.ts'
import type { Project } from './prune-site.ts'
import type { Opener } from '../server/renderer.ts'
import type { FrameworkName } from './versions.ts'

export interface ServerOutput {
  dir: string
  bundle: Record<string, { fileName: string; isEntry?: boolean; exports?: string[] }>
}

/** What a framework that runs Vite by the user's config needs of our plugin. */
export interface Framework {
  /** Missing where the plugin is in the wrong place, and has said so. */
  name?: FrameworkName
  /** Code to add to a module of the server, such as what passes its pages through our module. */
  serverCode?(id: string, code: string): string | undefined
  /** After every other plugin has seen a server's build written. */
  serverWritten?(output: ServerOutput): Promise<void>
  /** Before any other plugin sees it closed. */
  serverClosing?(): Promise<void>
  /** After all of Vite's environments have been built. */
  appBuilt?(): Promise<void>
}

export type Recognizer = (config: ResolvedConfig, project: () => Project) => Framework | undefined

/** Whether a server has anything to add to its pages: the guard, or critical CSS. */
export const editsResponses = ({ guard, inline }: Settings): boolean => Boolean(guard) || inline

export const pluginNamed = ({ plugins }: ResolvedConfig, name: string): Plugin | undefined =>
  plugins.find((plugin) => plugin.name === name)

/** Has the `open` of a module in this folder called in the server's process. */
export const openerIn = (name: string, data: unknown): Opener => ({
  module: new URL(`../../dist/frameworks/${name}.js`, import.meta.url).href,
  data,
})

export const importFile = (file: string) => import(pathToFileURL(file).href)
