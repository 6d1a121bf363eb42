// Shows how much room a note has left. It runs under Helmet's default policy, with no nonce.
const input = document.querySelector<HTMLInputElement>('input[name=note]')
const output = document.querySelector('output')

if (input && output) {
  const update = () => (output.value = `${input.maxLength - input.value.length} characters left`)
  input.addEventListener('input', update)
  update()
}
