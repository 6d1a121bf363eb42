import valueParser, { type FunctionNode } from 'postcss-value-parser'

/**
 * Replaces calls of one CSS function in a value, outermost first. Where `replace` gives nothing, the call stays and
 * those inside it are offered. Strings, comments and `url()` are not looked into.
 */
export function replaceCalls(value: string, name: string, replace: (call: FunctionNode) => string | undefined): string {
  let result = ''
  let copied = 0
  valueParser(value).walk((node) => {
    if (node.type !== 'function' || node.value.toLowerCase() !== name || node.unclosed) return true
    const text = replace(node)
    if (text === undefined) return true
    // In minified CSS the closing bracket may be all that parts the call from the next word.
    const gap = /[^\s,)/*]/.test(value.charAt(node.sourceEndIndex)) ? ' ' : ''
    result += value.slice(copied, node.sourceIndex) + text + gap
    copied = node.sourceEndIndex
    return false
  })
  return result + value.slice(copied)
}
