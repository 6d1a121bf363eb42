import { parentPort } from 'node:worker_threads'
import { readCode } from './read-code.ts'

parentPort?.on('message', ([text, name]: [string, string]) => parentPort?.postMessage(readCode(text, name, 'script')))
