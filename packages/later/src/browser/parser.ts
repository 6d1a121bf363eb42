/** Whether the parser is still at work. `document.readyState` may be held back for the deferred scripts. */
export const isParsing = (): boolean => Reflect.get(Document.prototype, 'readyState', document) === 'loading'

/** Whether this code is the deferred file that stands in for an inline loader which a policy has refused. */
export const isFallback = (): boolean => (document.currentScript as HTMLScriptElement | null)?.defer === true
