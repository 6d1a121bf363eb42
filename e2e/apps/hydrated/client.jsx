import { hydrateRoot } from 'react-dom/client'
import { Page } from './page.jsx'

hydrateRoot(document, <Page precedence={process.env.PRECEDENCE} />)
