import 'bootstrap/dist/css/bootstrap.css'

document.querySelector('button')?.addEventListener('click', ({ target }) => {
  target.insertAdjacentHTML('afterend', '<p class="alert alert-success">Ordered</p>')
})
