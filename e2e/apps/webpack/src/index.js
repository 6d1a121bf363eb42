for (const button of document.querySelectorAll('button')) {
  button.onclick = async () => {
    const { render } = await import(`./panels/${button.name}.js`)
    button.parentElement.append(render())
  }
}
