// Types for the server's virtual module: `/// <reference types="unladen/css/client" />`.

declare module 'virtual:unladen/css' {
  /**
   * Adds critical CSS and the guard to an HTML page, and keeps its headers right. Any other response comes back as it
   * is, and so does a page in the dev server. The request's `url` resolves the page's relative links.
   */
  export function optimizeResponse(response: Response, request?: { url: string }): Promise<Response>
}
