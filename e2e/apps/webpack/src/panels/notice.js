export function render() {
  const notice = document.createElement('div')
  notice.innerHTML = '<p class="alert alert-warning">Closed for <a class="alert-link" href="#">stocktaking</a></p>'
  return notice
}
