/**
 * Workers, prefetches and the browser itself make requests that never pass a page's request filter. So all traffic goes to a
 * proxy that refuses it, but for that to the hosts in `bypass`.
 */
export interface ProxySettings {
  /** The site's own server, which forwards nothing. */
  server: string
  bypass: string[]
}

/** Chromium otherwise lets all of loopback past a proxy. A later rule overrides an earlier one. */
const NOT_EVEN_LOOPBACK = '<-loopback>'

export function proxySettingsOf(origin: string, allowedHosts: string[], allowsSockets: boolean): ProxySettings {
  const schemes = allowsSockets ? ['http', 'https', 'ws', 'wss'] : ['http', 'https']
  const allowed = allowedHosts.flatMap((host) => schemes.map((scheme) => `${scheme}://${host}`))
  return { server: origin, bypass: [NOT_EVEN_LOOPBACK, origin, ...allowed] }
}

/** For a browser that we start: what no proxy sees, which is name look-ups and WebRTC's UDP, is stopped too. */
export function proxySwitches(origin: string, allowedHosts: string[]): string[] {
  const names = ['127.0.0.1', ...allowedHosts].map((host) => host.replace(/:\d+$/, '').replaceAll(/[[\]]/g, ''))
  return [
    `--proxy-server=${origin}`,
    `--proxy-bypass-list=${NOT_EVEN_LOOPBACK}`,
    `--host-resolver-rules=MAP * ~NOTFOUND${names.map((name) => `, EXCLUDE ${name}`).join('')}`,
    // The headless shell knows the first, and full Chromium the second.
    '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
    '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  ]
}
