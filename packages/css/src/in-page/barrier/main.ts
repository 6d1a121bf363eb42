// Stands behind an import of the deferred stylesheets, so the parser runs it once they have loaded, and before the
// page's next script. It takes our tags out, and switches the stylesheets on.
import type { StyledDocument } from '../defer/protocol.ts'

const page: StyledDocument = document
const script = page.currentScript as HTMLScriptElement
while (script.previousElementSibling?.matches('[data-unladen]')) script.previousElementSibling.remove()
script.remove()
page.unladenStyles?.onBarrier?.()
