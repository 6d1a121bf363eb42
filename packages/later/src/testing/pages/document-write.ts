// Pages that write into themselves. With `data-unblock`, or where nothing can tell, it is the net that keeps them whole.
export default {
  writeThroughProperty: {
    head: `<script src="a.js"></script>`,
    body: `<p id="keep">x</p><script>var ad = { doc: document, show: function () { this.doc.write('<b>w</b>') } }; ad.show()</script><p>y</p>`,
    files: { 'a.js': `var a` },
    after: `say(!!document.getElementById('keep'), !!document.querySelector('b'))`,
    right: 'true,true',
  },
  writeHelperLoadsScript: {
    head: `<script src="base.js"></script><script src="deps.js"></script><script src="app.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'base.js': `function include(u) { document.write('<script src="' + u + '"><\\/script>') }`,
      'deps.js': `include('/dep.js')`,
      'public/dep.js': `var dep = 1`,
      'app.js': `say(typeof dep)`,
    },
    right: 'number',
  },
  writeHelperInPieces: {
    head: `<script src="base.js"></script><script src="b.js"></script>`,
    body: `<script>out('<ul>'); out('<li>a'); out('<li>b'); out('</ul>'); say(document.querySelectorAll('ul > li').length)</script><p>x</p>`,
    files: { 'base.js': `function out(t) { document.write(t) }`, 'b.js': `var b` },
    right: '2',
  },
  writeBoundAndUnpacked: {
    head: `<script src="a.js"></script>`,
    body: `<script>out('<ul>')</script><li>a</li><script>out('</ul>'); say(document.querySelectorAll('ul > li').length)</script>`,
    files: { 'a.js': `var out = document['wr' + 'ite'].bind(document)` },
    right: '1',
  },
  remoteScriptWrites: {
    body: `<script src="{{X}}/ad.js"></script><p>x</p><script src="a.js"></script>`,
    files: { 'ad.js': `document.write('<div id="ad">')`, 'a.js': `say(document.querySelector('p').parentNode.id)` },
    right: 'ad',
    stays: 'cannot be read',
  },
  netForRemoteHelper: {
    head: `<script src="{{X}}/base.js"></script><script src="deps.js"></script><script src="app.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'base.js': `function include(u) { document.write('<script src="' + u + '"><\\/script>') }`,
      'deps.js': `include('/one.js'); include('/two.js')`,
      'public/one.js': `var dep = 'one'`,
      'public/two.js': `dep += ' two'`,
      'app.js': `say(window.dep)`,
    },
    right: 'one two',
  },
  netForHiddenName: {
    head: `<script src="a.js"></script>`,
    body: `<p id="keep">x</p><script>var m = atob('d3JpdGU='); document[m]('<ul><li>a'); document[m]('<li', '>b</ul>')</script><hr>`,
    files: { 'a.js': `var a` },
    after: `say(!!document.getElementById('keep'), document.querySelectorAll('p ~ ul > li').length, !!document.querySelector('ul ~ hr'))`,
    right: 'true,2,true',
    unblocks: true,
  },
  netForOpenAndScriptInPieces: {
    head: `<script src="a.js" data-unblock></script>`,
    body: `<p id="keep">x</p><script>document.open(); document.write('<script>'); document.writeln('say(1)'); document.write('<\\/script>'); say(2); document.close()</script>`,
    files: { 'a.js': `var a` },
    after: `say(!!document.getElementById('keep'))`,
    right: '1|2|true',
    unblocks: true,
  },
}
