// What a page reports, the same in every build of Chromium. A full browser asks for `/favicon.ico` by itself, some time
// after the load, and a headless shell does not. Most test sites have no icon, and that is no fault of theirs.

const FAVICON = /\/favicon[\w-]*\.\w+/

/** Calls `listener` with each console message, except for those about the icon. */
export function onConsole(page, listener) {
  page.on('console', (message) => {
    // A failed request is named in the location, and one that a policy refuses in the text.
    if (!FAVICON.test(message.location().url) && !FAVICON.test(message.text())) listener(message)
  })
}

/** Calls `listener` with the text of each uncaught error, and of each error in the console. */
export function onError(page, listener) {
  page.on('pageerror', (error) => listener(error.message))
  onConsole(page, (message) => message.type() === 'error' && listener(message.text()))
}

/** Calls `listener` with each response whose status is an error, except for the icon's. */
export function onErrorResponse(page, listener) {
  page.on('response', (response) => {
    if (response.status() >= 400 && !FAVICON.test(response.url())) listener(response)
  })
}
