// Switches on the sheets that `inline` made non-blocking, each when it has arrived.
for (const link of document.querySelectorAll<HTMLLinkElement>('link[data-unladen-media]')) {
  const activate = (): void => {
    link.media = link.dataset['unladenMedia'] ?? ''
  }
  if (link.sheet) activate()
  else link.addEventListener('load', activate)
}
