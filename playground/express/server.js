// An Express application with routes of its own, and a walker site under /handbook.
import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import express from 'express'
import session from 'express-session'
import helmet from 'helmet'

const { PORT = 3000, HOST = '127.0.0.1', SESSION_SECRET = randomUUID() } = process.env
const app = express()
const server = createServer(app)

app.use(helmet())
app.use(session({ secret: SESSION_SECRET, resave: false, saveUninitialized: false, cookie: { sameSite: 'lax' } }))
app.use(express.urlencoded())

// A demo: anyone may sign in under any name.
app.post('/sign-in', (req, res, next) => {
  req.session.regenerate((error) => {
    if (error) return next(error)
    req.session.user = String(req.body?.name ?? '')
    res.redirect(303, '/handbook/')
  })
})

if (process.argv.includes('--dev')) {
  const vite = await import('vite')
  const { middlewares } = await vite.createServer({ server: { middlewareMode: true, ws: { server } } })
  app.use('/handbook', middlewares)
} else {
  const { handler } = await import('./dist/server/handler.js')
  app.use('/handbook', handler)
}

// What the site has no page for comes here, under its prefix too.
app.get('/', (req, res) => res.redirect('/handbook/'))
app.get('/handbook/health', (req, res) => res.json({ up: true }))
app.use((req, res) => res.status(404).json({ missing: req.url }))

server.listen(PORT, HOST, () => console.log(`Listening on http://${HOST}:${server.address().port}/`))
