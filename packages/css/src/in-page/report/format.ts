// Shared by the page's fixed part, made in Node, and its list of rules, made in the browser.

export const formatCount = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`

export function formatBytes(bytes: number): string {
  if (Math.round(bytes) < 1000) return `${Math.round(bytes)} B`
  return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1_000_000).toFixed(2)} MB`
}

export function formatChange(before: number, after: number): string {
  if (before === after) return 'unchanged'
  if (before === 0) return ''
  const percent = Math.abs(1 - after / before) * 100
  // A page that has grown must not read as "+0%".
  return `${after < before ? '−' : '+'}${percent < 1 ? Math.max(0.1, percent).toFixed(1) : Math.round(percent)}%`
}
