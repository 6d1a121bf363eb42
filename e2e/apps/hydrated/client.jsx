import { hydrateRoot } from 'react-dom/client'
import { Page } from './page.jsx'

// The URL is either in the bundle, or taken from the server's page.
const href = process.env.HREF ?? document.querySelector('link').getAttribute('href')

hydrateRoot(document, <Page href={href} precedence={process.env.PRECEDENCE} />)
