/** The test for the names that call for a full stylesheet. It is given them in lower case. */
export const compileNames = (source: string): RegExp => RegExp(`^(${source})$`, 's')
