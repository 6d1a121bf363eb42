/** The test for the names that call for a full stylesheet. It is given them in lower case. */
export const compilePattern = (source: string): RegExp => RegExp(`^(${source})$`)
