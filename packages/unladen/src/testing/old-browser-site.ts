// Pages in ES5 that need what the loader and the guard do. Each posts what it has found to /report.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { FILES as SHOP } from './site.ts'

const inTesting = createRequire(new URL('../../../../testing/', import.meta.url))
const jQuery = readFileSync(inTesting.resolve('startbootstrap-sb-admin-2/vendor/jquery/jquery.min.js'))

const BODY = `<p class="shelf" title="<script defer data-later-deferred>">Brontë</p>
  <div style="height: 2000px"></div><h2 id="end">End</h2><div style="height: 2000px"></div>`
const INLINE = `<script>log('inline ' + typeof $); $(function () { log('ready ' + $.fn.plugin) })</script>`

function page({ doctype = '<!doctype html>', charset = 'utf-8', head = '', inline = INLINE, nonce = '' } = {}) {
  const html = `${doctype}<html lang="en"><head><meta charset="${charset}"><title>Shop</title>${head}
    <link rel="stylesheet" href="site.css"><script src="log.js"></script><script defer src="last.js"></script>
    <script type="text/javascript" src="jquery.js"></script>${inline}<script src="plugin.js"></script>
    </head><body>${BODY}</body></html>`
  const withNonce = nonce
    ? html.replaceAll(/<(?:link|script)(?= (?:rel|src|type|defer src="last)|>log)/g, `$& nonce="${nonce}"`)
    : html
  return Buffer.from(withNonce, charset === 'utf-8' ? charset : 'latin1')
}

export const FILES = {
  'plain.html': page(),
  'quirks.html': page({ doctype: '', charset: 'windows-1252' }),
  'based/page.html': page({ head: '<base href="/">' }),
  'based/below.html': page({
    head: `<script>window.name += 'ran'</script><base href="/">`,
    inline: `<script>log(window.name, '<script ') // it's
    </script>`,
  }),
  'sloppy.html': page({
    inline: `<!--></head><body><svg><title/></svg><a href=/?q='>a</a>${INLINE}<p>it's<svg><title>x</title></svg><!-- -->`,
  }),
  'async.html': page({ inline: `${INLINE}<script async src="async.js"></script>` }),
  'async.js': `var foundByAsync = typeof $`,
  'self.html': page({ inline: '' }),
  'nonce.html': page({ nonce: 'abc' }),
  'consent.html': page({ head: '<script src="consent.js"></script>', inline: '<script src="tracker.js"></script>' }),
  'consent.js': `new MutationObserver(function (records) {
    records.forEach(function (record) {
      record.addedNodes.forEach(function (node) { if (/tracker/.test(node.src)) node.remove() })
    })
  }).observe(document, { childList: true, subtree: true })`,
  'tracker.js': `log('tracker')`,
  'site.css': SHOP['site.css'],
  'jquery.js': jQuery,
  'log.js': `var logged = []; function log(entry) { logged.push(entry) }`,
  'plugin.js': `$.fn.plugin = 'plugin'; log('plugin ' + document.readyState)`,
  'last.js': `log('last')
    function send(method, url, body, then) {
      var request = new XMLHttpRequest()
      request.open(method, url)
      request.onload = function () { if (then) then(request.responseText) }
      request.send(body)
    }
    function report(added, tries) {
      var padding = getComputedStyle(added).paddingTop
      if (padding === '0px' && tries > 0) return setTimeout(function () { report(added, tries - 1) }, 20)
      var found = { logged: logged, padding: padding, mode: document.compatMode, text: $('.shelf').text(), title: $('.shelf')[0].title }
      found.byAsync = window.foundByAsync
      found.isAtEnd = Math.abs($('#end')[0].getBoundingClientRect().top) < 1
      found.elements = $('body *').not('[data-unladen]').length
      send('POST', '/report', JSON.stringify(found))
    }
    addEventListener('load', function () {
      $(function () {
        send('GET', '/class', null, function (name) { report($('<div>').attr('class', name).appendTo('body')[0], 500) })
      })
    })`,
}

/** The class that /class answers with, as a CMS would. */
export const UNKNOWN_CLASS = 'aisle'

/** Each page with the policy that its server adds. */
export const POLICIES = {
  'plain.html': undefined,
  'quirks.html': undefined,
  'sloppy.html': undefined,
  'async.html': undefined,
  'based/page.html': undefined,
  'based/below.html': undefined,
  'self.html': "default-src 'self'; style-src 'self' 'unsafe-inline'",
  'nonce.html': "script-src 'self' 'nonce-abc' 'unsafe-inline'",
}
