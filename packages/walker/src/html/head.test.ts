import { expect, test } from 'vitest'
import { addToHead, addToStreamedHead } from './head.ts'

// `|` is where the tags belong.
const pages = [
  '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>é</title>|</head><body>a</body></html>',
  '\ufeff<!DOCTYPE HTML>\r\n<HTML><HEAD><TITLE>a</TITLE>\r\n|</HEAD><BODY>',
  '<!doctype html><title>a</title>|<header>no head element</header>',
  '<!doctype html><head><!-- </head> --><script>"</head>"</script><meta content="></head>">|</head>',
  '<!doctype html><noscript><link rel="x"></noscript>|text',
  '<html><head>|<base-layout>',
  "<html><head><meta name=a content=it's>|</head><textarea>it's > a</textarea>",
  '<html><head><template><template></template><p></template>|</head>',
  `<!doctype html><style>${'é '.repeat(400)}</style>|<p>${'a long body '.repeat(200)}`,
  '|<body class="a">',
  '<!doctype html>|',
  '<li>a fragment</li>',
  '<script>1</script><p>a fragment',
  '',
]

test.each(pages)('page %#', (marked) => {
  const page = marked.replace('|', '')
  expect(addToHead(page, '|')).toBe(marked)

  const bytes = Buffer.from(page)
  for (const size of [1, 7, 1000]) {
    const rewrite = addToStreamedHead('|')
    const sent = []
    for (let start = 0; start < bytes.length; start += size) sent.push(...rewrite(bytes.subarray(start, start + size)))
    expect(String(Buffer.concat([...sent, ...rewrite(undefined)]))).toBe(marked)
  }
  for (const size of [1, 7, 1000]) {
    const rewrite = addToStreamedHead('é', (head) => `[${head}]`)
    const sent = []
    for (let start = 0; start < bytes.length; start += size) sent.push(...rewrite(bytes.subarray(start, start + size)))
    const edited = marked.includes('|') ? `[${marked.replace('|', 'é]')}` : marked
    expect(String(Buffer.concat([...sent, ...rewrite(undefined)]))).toBe(edited)
  }
})

test('a stream is held back only by an element that is not complete', () => {
  const sent = addToStreamedHead('|')(Buffer.from('<!doctype html><link rel="icon"><title>'))
  expect(String(Buffer.concat(sent))).toBe('<!doctype html><link rel="icon">')
})
