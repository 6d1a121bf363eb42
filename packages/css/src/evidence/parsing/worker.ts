/** The work that needs nothing but a file's bytes, and so can be done on any thread. Each loads only its own code. */
const TASKS = {
  analysis: async () => (await import('./static-analysis.ts')).analyzeHtml,
  read: async () => (await import('../../names/read-file.ts')).readFile,
}

export type Tasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> }

/** A Buffer arrives as a plain Uint8Array. */
export default async function runTask([name, bytes, ...rest]: [
  keyof Tasks,
  Uint8Array,
  ...unknown[],
]): Promise<unknown> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return Reflect.apply(await TASKS[name](), undefined, [buffer, ...rest])
}
