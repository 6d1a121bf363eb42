import { parentPort, workerData } from 'node:worker_threads'
import { TASKS, type Tasks } from './tasks.ts'

const task = await TASKS[workerData as keyof Tasks]()

parentPort?.on('message', ([{ buffer, byteOffset, byteLength }, ...rest]: [Uint8Array, ...unknown[]]) =>
  parentPort?.postMessage(Reflect.apply(task, undefined, [Buffer.from(buffer, byteOffset, byteLength), ...rest])),
)
