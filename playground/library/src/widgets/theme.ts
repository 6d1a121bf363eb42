const { dataset } = document.documentElement
const button = document.querySelector('#theme')!

const showState = () => button.setAttribute('aria-pressed', String(dataset.bsTheme === 'dark'))

showState()
button.addEventListener('click', () => {
  dataset.bsTheme = dataset.bsTheme === 'dark' ? 'light' : 'dark'
  localStorage.theme = dataset.bsTheme
  showState()
})

export {}
