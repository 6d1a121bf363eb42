// Debian's nginx as a shared cache on loopback.
import { existsSync } from 'node:fs'
import { expect } from '@playwright/test'
import { ask } from './http.mjs'
import { freePort } from './project.mjs'

export const nginx = ['/usr/sbin/nginx', '/usr/local/bin/nginx', '/opt/homebrew/bin/nginx'].find(existsSync)

/** Starts a cache that keeps every 200 unless it is told not to, and gives its URL. It ends with the project. */
export async function startCache(project, upstream) {
  const port = await freePort()
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`)
  // One process, so that none is left behind when it is killed.
  project.write(
    `nginx-${port}/nginx.conf`,
    `daemon off; master_process off; pid nginx.pid; error_log stderr;
    events {}
    http {
      access_log off; ${folders.join(' ')}
      proxy_cache_path cache keys_zone=pages:1m;
      server {
        listen 127.0.0.1:${port};
        location / { proxy_pass ${upstream}; proxy_cache pages; proxy_cache_valid 200 10m; }
      }
    }`,
  )
  const running = project.run(['-p', project.path(`nginx-${port}`), '-c', 'nginx.conf', '-e', 'stderr'], {}, nginx)
  const url = `http://127.0.0.1:${port}`
  await expect
    .poll(
      () =>
        ask(url, '/').then(
          ({ status }) => status,
          () => running.output,
        ),
      { timeout: 60_000 },
    )
    .toBe(200)
  return url
}
