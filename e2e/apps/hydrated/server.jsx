import { renderToString } from 'react-dom/server'
import { Page } from './page.jsx'

export { version } from 'react'
export const html = `<!doctype html>${renderToString(<Page precedence={process.env.PRECEDENCE} />)}`
