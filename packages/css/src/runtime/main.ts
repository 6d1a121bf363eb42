// The code that runs in a user's server. build.mjs bundles it into one text with no imports, and it uses no API of Node.
import type { ServerData } from '../support/server-data.ts'
import { applyEdits, type Part } from './edits.ts'
import { reportFault } from './fault.ts'
import { type PageContext, PageEditor } from './page.ts'
import { type Hashes, widen } from './policies.ts'
import type { PageEdits } from './repeated-pages.ts'
import { editResponse, policyFor304 } from './response.ts'
import { editStream } from './stream.ts'

interface EditedPage {
  parts: Part[]
  allow(policy: string): string
}

export function createRuntime(data: ServerData) {
  const editor = new PageEditor(data)
  const allowing = (hashes: Hashes) => (policy: string) => widen(policy, hashes)

  function page(html: string, context: PageContext): EditedPage | Promise<EditedPage> {
    const finish = ({ edits, hashes }: PageEdits): EditedPage => ({
      parts: applyEdits(edits, (start, end) => html.slice(start, end)),
      allow: allowing(hashes),
    })
    const asItWas = (error: unknown): EditedPage => {
      reportFault(error)
      return finish({ edits: [], hashes: editor.hashes })
    }
    try {
      const edits = editor.editWhole(html, context)
      return edits instanceof Promise ? edits.then(finish, asItWas) : finish(edits)
    } catch (error) {
      return asItWas(error)
    }
  }

  async function stream(body: ReadableStream<Uint8Array>, context: PageContext) {
    const edited = await editStream(editor, body, context)
    return { body: edited.body, allow: allowing(edited.hashes) }
  }

  return {
    optimizeResponse: (response: Response, request?: { url: string }): Promise<Response> =>
      editResponse(editor, response, request?.url ?? '/'),
    /** For walker, which has a page as a string and writes the headers itself. That costs far less than a `Response`. */
    pageEditor: { page, stream, policyFor304: (policy: string) => policyFor304(editor, policy) },
  }
}
