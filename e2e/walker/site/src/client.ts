import './client.css'

document.querySelector('output')?.replaceChildren('client one')
import.meta.hot?.accept()
