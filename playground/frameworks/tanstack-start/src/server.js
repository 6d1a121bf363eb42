// This is how any server that Vite builds gets critical CSS and the guard. In TanStack Start you can leave the file out,
// as the plugin then adds the same call.
import handler, { createServerEntry } from '@tanstack/react-start/server-entry'
import { optimizeResponse } from 'virtual:unladen/css'

export default createServerEntry({
  async fetch(request) {
    const response = await handler.fetch(request)
    return optimizeResponse(response, request)
  },
})
