// Switches on the sheets that `inline` made non-blocking, each when it has arrived. A router may add more at any time.
function activate(link: EventTarget | null): void {
  const media = (link as HTMLElement).dataset?.['unladenMedia']
  if (media !== undefined) (link as HTMLLinkElement).media = media
}

document.addEventListener('load', ({ target }) => activate(target), true)
for (const link of document.querySelectorAll('link')) if (link.sheet) activate(link)
