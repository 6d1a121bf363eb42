// Quick tests on the text of a script. They err towards yes.
import { memoizeByText } from '#shared/support/memoize'

export const hint = (pattern: RegExp) => memoizeByText((code: string) => pattern.test(code))

export const watchesDocument = hint(/MutationObserver|DOMNodeInserted|beforescriptexecute/)

const testsForScript = hint(/addedNodes[^]{0,600}?['"`]script['"`]|beforescriptexecute/i)

export const watchesScriptTags = (code: string): boolean => watchesDocument(code) && testsForScript(code)

/** Whether it may get at any script's tag, or load a script that does. */
export const mayFindTags = hint(/addedNodes|DOMNodeInserted|['"`]script|\.scripts\b|\[src/i)

export const mayBlockElement = hint(/\.(?:remove|removeChild|replaceWith)\(|\.type\s*=[^=]|\(['"`]type['"`],/)

export const mayHandleClicks = hint(/click|submit/i)

export const mayScroll = hint(/\b(?:scrollTo|scrollIntoView|focus)\(/)

export const hearsFailures = hint(/later:error/)

export const mentionsReadyState = hint(/readyState/i)
