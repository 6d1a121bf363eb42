/** Whether the parser is still at work. `document.readyState` may be held back for the deferred scripts. */
export const isParsing = (): boolean => Reflect.get(Document.prototype, 'readyState', document) === 'loading'
