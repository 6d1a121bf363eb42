import { once } from 'node:events'
import { connect } from 'node:net'

const endsAsJson = (buffer, length) => buffer[length - 1] === 0x7d

/**
 * Keeps connections busy with one request each at a time, until `seconds` are over.
 * It does not parse the answers, because on two cores a client that does is slower than the servers it measures.
 */
export async function load(port, path, { connections = 32, seconds, headers = '', isWhole = endsAsJson }) {
  const request = Buffer.from(
    `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nAccept: */*\r\nCookie: user=ada\r\n${headers}\r\n`,
  )
  const start = performance.now()
  let answered = 0

  const runs = Array.from({ length: connections }, () => {
    const buffer = Buffer.alloc(65_536)
    function onAnswer(length) {
      // Every answer is one small write: a 200 with all of its body.
      if (buffer.latin1Slice(9, 12) !== '200' || !isWhole(buffer, length)) {
        socket.destroy(new Error(`Unexpected answer: ${buffer.latin1Slice(0, length)}`))
        return
      }
      answered++
      if (performance.now() - start > seconds * 1000) socket.destroy()
      else socket.write(request)
    }
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback: onAnswer } })
    socket.write(request)
    return once(socket, 'close')
  })
  await Promise.all(runs)
  return { answered, perSecond: answered / ((performance.now() - start) / 1000) }
}
