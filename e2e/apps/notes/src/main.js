import hljs from 'highlight.js/lib/common'
import 'highlight.js/styles/github.css'
import { marked } from 'marked'
import './notes.css'

const [note, preview] = document.querySelectorAll('textarea, article')
note.oninput = () => {
  preview.innerHTML = marked.parse(note.value)
  for (const block of preview.querySelectorAll('pre code')) hljs.highlightElement(block)
}
note.oninput()
