/** Whether the parser is still at work. `document.readyState` may be held back by the ready part. */
export const isParsing = (): boolean => Reflect.get(Document.prototype, 'readyState', document) === 'loading'
