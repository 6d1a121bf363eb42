export const HELP = `Makes a built site paint sooner: stops its scripts from blocking, prunes its CSS, and inlines what is critical.

Usage
  unladen DIR            edits the site in place

Options (those with … can be repeated)
  --out DIR              write a copy of the site there instead
  --base URL             the path or URL that the site is served under (default: told from its links)
  --no-later             leave the scripts as they are
  --no-css               leave the stylesheets as they are
  --no-guard             prune each stylesheet in place, with no way for a page to get a removed rule back
  --no-inline            inline no critical CSS
  --offline              fetch no stylesheet or script from a public CDN
  --keep NAME|/REGEXP/ … names or selectors whose rules stay
  --exclude GLOB …       stylesheets or packages that are not pruned
  --verify               fail if any element's computed style would change
  --report FILE          also write an HTML report on the CSS
  --config FILE          a module whose default export holds options: { later, css }
  --json                 print the result as JSON
  --help                 print this

It also takes the other options that \`unladen-css --help\` lists.`
