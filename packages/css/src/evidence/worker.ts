import { parentPort } from 'node:worker_threads'
import { runTask, type Tasks } from './tasks.ts'

parentPort?.on('message', ([name, args]: [keyof Tasks, unknown[]]) => parentPort?.postMessage(runTask(name, args)))
