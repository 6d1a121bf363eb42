const NAMED: Record<string, [keyCode: number, code?: string]> = {
  Backspace: [8],
  Tab: [9],
  Enter: [13],
  ' ': [32, 'Space'],
  PageUp: [33],
  PageDown: [34],
  End: [35],
  Home: [36],
  ArrowLeft: [37],
  ArrowUp: [38],
  ArrowRight: [39],
  ArrowDown: [40],
  Delete: [46],
  F1: [112],
  F2: [113],
  '=': [187, 'Equal'],
  ',': [188, 'Comma'],
  '-': [189, 'Minus'],
  '.': [190, 'Period'],
  '/': [191, 'Slash'],
  '?': [191, 'Slash'],
  '[': [219, 'BracketLeft'],
  ']': [221, 'BracketRight'],
  Escape: [27],
}

/** The keys that a page may have a shortcut on. */
export const SHORTCUT_KEYS = [...'abcdefghijklmnopqrstuvwxyz012', ...Object.keys(NAMED)]

export function press(target: EventTarget, key: string, modifiers: EventModifierInit = {}): void {
  const upper = key.toUpperCase()
  const [keyCode, code = key] = NAMED[key] ?? [upper.charCodeAt(0), `${/\d/.test(key) ? 'Digit' : 'Key'}${upper}`]
  const init = { bubbles: true, cancelable: true, composed: true, key, code, shiftKey: key === '?', ...modifiers }
  target.dispatchEvent(new KeyboardEvent('keydown', { ...init, keyCode, which: keyCode }))
  const charCode = key === 'Enter' ? keyCode : key.length === 1 && key.charCodeAt(0)
  if (charCode)
    target.dispatchEvent(new KeyboardEvent('keypress', { ...init, charCode, keyCode: charCode, which: charCode }))
  target.dispatchEvent(new KeyboardEvent('keyup', { ...init, keyCode, which: keyCode }))
}

export const pressEscape = (): void => press(document.activeElement ?? document, 'Escape')
