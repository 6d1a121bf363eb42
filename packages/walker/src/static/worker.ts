// Runs the built site for the build. In a thread of its own it is always the fresh build and never a cached
// module, and a timer or database pool that it leaves open cannot keep `vite build` from ending.
import { parentPort, workerData } from 'node:worker_threads'
import { folderEvent } from '../files/folder.ts'
import { logUnhandledRejections } from '../server/rejections.ts'
import { close, definitionOf } from '../site/definition.ts'
import { render } from './pages.ts'
import { prerender, type PrerenderOptions } from './prerender.ts'
import { samplePages } from './sample.ts'

logUnhandledRejections()
process.on(folderEvent, (folder) => parentPort!.postMessage({ folder }))

const site = definitionOf((await import(workerData)).default, 'The built site')

const tasks = {
  base: async () => site.base,
  prerender: (options: PrerenderOptions) => prerender(site, options),
  samplePages: () => samplePages(site),
  close: () => close(site),
  async fetch(url: string, init: RequestInit) {
    const { faults: _, ...rendered } = await render(site, new Request(url, init))
    return rendered
  },
}

export type Tasks = typeof tasks

parentPort!.on('message', async ({ id, task, args }: { id: number; task: keyof Tasks; args: never[] }) => {
  try {
    parentPort!.postMessage({ id, result: await Reflect.apply(tasks[task], undefined, args) })
  } catch (thrown) {
    // As text, because what was thrown may hold things that cannot be sent between threads.
    const { message = String(thrown), stack, cause } = Object(thrown)
    parentPort!.postMessage({ id, failure: { message, stack: cause?.stack ? `${message}\n${cause.stack}` : stack } })
  }
})
