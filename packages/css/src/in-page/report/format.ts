// Shared by the page's fixed part, made in Node, and its list of rules, made in the browser.

const count = new Intl.NumberFormat('en')

export const formatCount = (amount: number, noun: string): string =>
  `${count.format(amount)} ${noun}${amount === 1 ? '' : 's'}`

export function formatBytes(bytes: number): string {
  if (Math.round(bytes) < 1000) return `${Math.round(bytes)} B`
  return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1_000_000).toFixed(2)} MB`
}
