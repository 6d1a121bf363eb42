/** The work that needs nothing but a file's bytes, and so can be done on any thread. Each loads only its own. */
export const TASKS = {
  analysis: async () => (await import('./static-analysis.ts')).analyzeHtml,
  read: async () => (await import('../../names/read-file.ts')).readFile,
}

export type Tasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> }
