const form = document.querySelector<HTMLFormElement>('#notice-form')!
const notice = document.querySelector('#notice')!
const log = document.querySelector('#misses')!

form.addEventListener('submit', (event) => {
  event.preventDefault()
  notice.setAttribute('class', String(new FormData(form).get('classes')))
})

addEventListener('unladen:miss', (event) => {
  const { name } = (event as CustomEvent<{ name: string }>).detail
  log.textContent = `The guard met ${name}, whose rules were removed, and loaded the full stylesheet. Reload in a new tab to try again.`
})

export {}
