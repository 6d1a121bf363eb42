export { traversal, view } from './server/connect.ts'
export { type NodeHandlerOptions, toNodeHandler } from './server/handler.ts'
