export { lastOne, lastPerKey } from './policies.ts'
export { getRenderingQueue } from './queue.ts'
export type { Policy, RenderingQueue, Task } from './queue.ts'
