document.querySelector('button').onclick = ({ target }) => target.classList.toggle('open')
