// The playground's wiki, as a visitor, a member and the librarian use it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from '@playwright/test'
import { copyOfPlayground } from './walker/playground.mjs'

const file = 'src/wiki/pages/guides/borrowing.md'
const path = 'wiki/guides/borrowing.md'

async function signIn(page, password) {
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
  await page.getByRole('button', { name: 'Sign out' }).waitFor()
}

let project
test.beforeAll(async () => {
  project = copyOfPlayground()
  await project.build()
})
test.afterAll(() => project.close())

for (const mode of ['dev', 'built']) {
  test.describe(mode, () => {
    let url
    test.beforeAll(async () => ({ url } = await project.serve(mode)))

    test('a member signs in, edits a page and sees the change, and is refused once signed out', async ({ page }) => {
      await page.goto(url)
      for (const name of ['Wiki', 'Guides', 'Borrowing', 'Sign in to edit'])
        await page.getByRole('link', { name }).click()
      await signIn(page, 'bookworm')
      await expect(page.getByLabel('Text of')).toHaveValue(project.read(file))
      await page.getByLabel('Text of').fill(`# Borrowing\n\n- <b>Five</b> books in ${mode}`)
      await page.getByRole('button', { name: 'Save' }).click()
      await expect(page.locator('article li')).toHaveText(`<b>Five</b> books in ${mode}`)
      expect(project.read(file)).toContain(`books in ${mode}`)
      expect(await page.evaluate(() => document.cookie)).toBe('')

      await page.getByRole('link', { name: 'Edit this page' }).click()
      await page.getByLabel('Text of').fill('Too late')
      await page.context().clearCookies()
      const refused = page.waitForResponse((response) => response.request().method() === 'POST')
      await page.getByRole('button', { name: 'Save' }).click()
      expect((await refused).status()).toBe(403)
      expect(project.read(file)).not.toContain('Too late')
    })

    test('a form on another origin is refused, although it brings the cookie', async ({ page }) => {
      const form = `<form method="post" action="${url}${path}/edit"><button name="text" value="Forged">Win</button></form>`
      const other = createServer((_, res) => res.writeHead(200, { 'content-type': 'text/html' }).end(form))
      await once(other.listen(0, '127.0.0.1'), 'listening')
      try {
        await page.goto(`${url}${path}/edit`)
        await signIn(page, 'bookworm')
        await page.goto(`http://127.0.0.1:${other.address().port}/`)
        const posted = page.waitForResponse(`${url}${path}/edit`)
        await page.getByRole('button').click()
        expect((await posted).status()).toBe(403)
        expect(await (await posted).request().headerValue('cookie')).toContain('role=member')
        await expect(page.getByText('The request comes from another site.')).toBeVisible()
        expect(project.read(file)).not.toContain('Forged')
      } finally {
        other.close().closeAllConnections()
      }
    })

    test("the staff's part is for the librarian alone, and a changed cookie is no key to it", async ({
      page,
      context,
    }) => {
      const secret = `${url}wiki/staff/locking-up.md`
      expect((await page.goto(`${url}wiki/staff%2Flocking-up.md`)).status()).toBe(404)
      await page.goto(`${url}wiki`)
      await expect(page.locator('.list-group-item')).toHaveText([/Guides/, /Opening hours/])
      expect((await page.goto(secret)).status()).toBe(403)
      await signIn(page, 'bookworm')
      await expect(page.getByRole('alert')).toHaveText('This is for the librarian alone.')

      const [cookie] = await context.cookies()
      await context.addCookies([{ ...cookie, value: cookie.value.replace('member', 'librarian') }])
      expect((await page.goto(secret)).status()).toBe(403)
      await signIn(page, 'alexandria')
      await expect(page.locator('article')).toContainText('The spare key')
      expect(await (await fetch(`${url}wiki/guides/loan-slip.txt`)).text()).toContain('Due on:')
    })
  })
}
