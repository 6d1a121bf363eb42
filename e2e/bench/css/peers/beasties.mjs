// Beasties with its defaults, on each page in place.
import { readFileSync, writeFileSync } from 'node:fs'
import Beasties from 'beasties'

const [path, ...pages] = process.argv.slice(2)
const beasties = new Beasties({ path, logLevel: 'error' })
for (const page of pages) writeFileSync(page, await beasties.process(readFileSync(page, 'utf8')))
