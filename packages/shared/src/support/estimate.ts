// How long a first visit waits for the files that block its first paint, on a slow connection.

/** 1.6 Mbit/s. */
const BYTES_PER_MS = 200
const REQUEST_MS = 150
/** DNS, TCP and TLS. */
const CONNECTION_MS = 450

/** Gzipped, for a stylesheet or a script that the build cannot read. */
export const USUAL_FILE_BYTES = 10_000

export interface Download {
  /** Gzipped. */
  bytes: number
  /** When its first byte can arrive, counted from that of the HTML. */
  startMs: number
  isBlocking: boolean
}

export const transferMs = (bytes: number): number => bytes / BYTES_PER_MS

export const requestMs = (isNewHost: boolean): number => REQUEST_MS + (isNewHost ? CONNECTION_MS : 0)

/** When the last blocking file has arrived. Those that are on their way share the bandwidth evenly. */
export function blockedMs(downloads: Download[]): number {
  let pending = downloads.map((download) => ({ ...download, leftMs: transferMs(download.bytes) }))
  let now = 0
  while (pending.some(({ isBlocking }) => isBlocking)) {
    const active = pending.filter(({ startMs }) => startMs <= now)
    const nextEnd = Math.min(...active.map(({ leftMs }) => now + leftMs * active.length))
    const next = Math.min(nextEnd, ...pending.map(({ startMs }) => startMs).filter((ms) => ms > now))
    for (const download of active) download.leftMs -= (next - now) / active.length
    now = next
    pending = pending.filter((download) => !active.includes(download) || download.leftMs > 0.001)
  }
  return now
}
