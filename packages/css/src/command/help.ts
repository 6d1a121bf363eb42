export const HELP = `Removes the CSS that a built site does not use, by opening its pages in a browser.

Usage
  unladen-css prune DIR            prunes in place
  unladen-css annotate DIR         writes a verdict before each rule, and removes nothing
  unladen-css report DIR           writes a report, and changes nothing
  unladen-css why SELECTOR DIR     tells why a selector, or each one with that name, stays or goes

Options (those with … can be repeated)
  --out DIR              write a copy of the site there instead
  --base PATH            the path that the site is served under (default: told from its links)
  --pages GLOB|ROUTE|URL …
                         the pages to open (default: every HTML file)
  --content GLOB …       more files to take names from, such as templates
  --keep NAME|/REGEXP/ … names or selectors whose rules stay
  --exclude GLOB …       stylesheets or packages that are not pruned
  --label NAME=GLOB …    a name for a group of pages
  --remove VERDICT|LABEL …
                         what goes (default: unused)
  --evidence observed    click through each page, and remove what no script was seen to use
  --explore-budget N     the most gestures that it makes on a page (default: 2000, or 4000 with --no-guard)
  --usage GLOB …         usage files from a Playwright suite
  --offline              fetch no stylesheet or script from a public CDN
  --allow-hosts HOST …   other hosts that pages may load from
  --ignore-hosts HOST …  other hosts whose scripts add no classes
  --no-guard             prune each stylesheet in place, with no way for a page to get a removed rule back
  --no-inline            inline no critical CSS
  --verify               fail if any element's computed style would change
  --report FILE          also write an HTML report
  --browser PATH|URL     a Chromium, or the endpoint of a Playwright server
  --no-browser           open no page: judge from the HTML and the scripts alone
  --timeout MS           the time that a page gets to settle (default: 20000)
  --no-cache             open every page again
  --config FILE          a module whose default export holds options, such as scenarios
  --json                 print the result as JSON
  --help                 print this`
