import { existsSync, readFileSync } from 'node:fs'
import express from 'express'

const entry = JSON.parse(readFileSync('dist/.vite/manifest.json', 'utf8'))['src/main.js']
// The build writes this file if the option `guard` is on.
const guard = existsSync('dist/unladen-guard.html') ? readFileSync('dist/unladen-guard.html', 'utf8') : ''

const app = express().set('view engine', 'ejs')
Object.assign(app.locals, { entry, guard })
app.use('/assets', express.static('dist/assets'))
app.get('/', (_request, response) => response.render('home'))
app.get('/about', (_request, response) => response.render('about'))
app.listen(process.env.PORT ?? 3000, process.env.HOST ?? '127.0.0.1')
