export { lastOne, lastPerKey } from './queue/policies.ts'
export { getRenderingQueue } from './queue/queue.ts'
export type { Policy, RenderingQueue, Task } from './queue/queue.ts'
