import { renderToString } from 'react-dom/server'
import { Page } from './page.jsx'

export { version } from 'react'
export const html = `<!doctype html>${renderToString(<Page href="/bootstrap.css" precedence={process.env.PRECEDENCE} />)}`
