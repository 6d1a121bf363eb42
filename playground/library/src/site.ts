// The entry. Each module below adds its own lookups and views to the site, and none knows of another.
import 'bootstrap/dist/css/bootstrap.css'
import './styles.css'
import './views/home.ts'
import './views/author.ts'
import './views/book.ts'
import './views/shelf.ts'
import './views/stocktake.ts'
import './views/desk.ts'
import './views/sign-in.ts'
import './views/errors.ts'
import './wiki/views.ts'

export { site as default } from './library.ts'
