// What the browser can do for code, and the words that it hands to code, by the names of its interfaces.

export type Ability =
  | 'create'
  /** Lets a visitor edit rich text, where any tag can be pasted. */
  | 'create-any'
  | 'move'
  | 'remove'
  | 'fetch'
  /** Puts that between two values that are not known. */
  | 'join-with-dash'
  | 'join-with-underscore'
  /** Takes the classes of an element apart. */
  | 'cut-classes'
  /** Turns text into elements. */
  | 'parse'
  /** Passes values between the pages of a site. */
  | 'share'
  /** Restyles the page by what is stored, as the page loads. */
  | 'restore-state'
  /** Acts on the page that opened or framed its own. */
  | 'use-parent-or-opener'
  | 'read-address'
  | 'read-classes'
  | 'read-tags'
  | 'read-text'
  /** Asks whether an event came from a real device, which ours do not. */
  | 'read-is-trusted'
  /** Reads, copies or edits the rules or the text of the page's stylesheets. */
  | 'use-rules'
  /** The same through an element, which may be one of its own or one that it picks by an id. */
  | 'use-rules-of-element'
  /** Puts the page's stylesheets into a window that it opens. */
  | 'style-window'
  /** Reads or rewrites the page's `<style>` elements. */
  | 'edit-styles'
  /** May measure, focus or scroll, look at stylesheets or their tags, or run code that we cannot see. */
  | 'read-styles'
  /** Hydrates the whole document, so it expects each element of the head to be its own. */
  | 'hydrate-document'
  | 'register-worker'
  /** Listens for `DOMContentLoaded`, so from the head it can reach the body. */
  | 'wait-for-ready'

export interface ApiEffects {
  abilities: Ability[]
  words: string[]
}

type Row = [names: string, abilities: Ability[], words?: string]

/** These count wherever code has them. The methods of jQuery are among them, as it may be on another host. */
const WHEN_NAMED: Row[] = [
  ['createElement createElementNS createDocumentFragment attachShadow', ['create']],
  [
    'innerHTML outerHTML insertAdjacentHTML setHTML setHTMLUnsafe parseHTML parseHTMLUnsafe createContextualFragment ' +
      'parseFromString responseXML responseType XSLTProcessor write writeln srcdoc html',
    ['create', 'parse', 'remove'],
  ],
  [
    'append appendChild prepend before after insertBefore moveBefore insertAdjacentElement insertNode cloneNode ' +
      'importNode adoptNode cloneContents appendTo prependTo insertAfter wrap wrapAll wrapInner unwrap',
    ['move'],
  ],
  ['replaceWith replaceChild replaceChildren extractContents surroundContents', ['move', 'remove']],
  ['remove removeChild deleteRow deleteCell deleteContents deleteFromDocument detach empty', ['remove']],
  ['textContent text options', ['remove']],
  ['innerText outerText', ['create', 'remove'], 'br'],
  ['Image', ['create'], 'img'],
  ['Audio', ['create'], 'audio'],
  ['Option options', ['create'], 'option'],
  ['insertRow insertCell', ['create'], 'tr td'],
  ['createTHead createTBody createTFoot createCaption', ['create'], 'thead tbody tfoot caption'],
  ['contentEditable contenteditable designMode execCommand', ['create-any']],
  ['fetch XMLHttpRequest EventSource ajax getJSON', ['fetch']],
  ['localStorage sessionStorage cookie cookieStore indexedDB caches BroadcastChannel SharedWorker', ['share']],
  ['location URL URLSearchParams documentURI', ['read-address'], 'http https file localhost'],
  [
    'getComputedStyle computedStyleMap getBoundingClientRect getClientRects getBBox getComputedTextLength offsetWidth ' +
      'offsetHeight offsetTop offsetLeft offsetParent clientWidth clientHeight clientTop clientLeft scrollWidth ' +
      'scrollHeight scrollTop scrollLeft scrollX scrollY pageXOffset pageYOffset scroll scrollTo scrollBy scrollIntoView ' +
      'focus showModal showPopover elementFromPoint elementsFromPoint checkVisibility getAnimations animate print ' +
      'ResizeObserver IntersectionObserver styleSheets sheet fonts eval Function write writeln',
    ['read-styles'],
  ],
  ['DOMContentLoaded', ['wait-for-ready']],
  ['typeof', [], 'undefined object boolean number bigint string symbol function'],
  ['allSettled', [], 'fulfilled rejected'],
  ['MutationObserver', [], 'attributes childList characterData'],
  ['Notification permissions', [], 'granted denied prompt default'],
  ['serviceWorker', [], 'parsed installing installed activating activated redundant'],
  ['AudioContext MediaRecorder', [], 'running suspended interrupted closed inactive recording paused'],
  ['RTCPeerConnection', [], 'new checking connecting connected completed disconnected failed closed stable'],
  ['PluralRules', [], 'zero one two few many other'],
  [
    'Date DateTimeFormat Temporal',
    [],
    'Monday Tuesday Wednesday Thursday Friday Saturday Sunday Mon Tue Wed Thu Fri Sat Sun AM PM January February ' +
      'March April May June July August September October November December Jan Feb Mar Apr Jun Jul Aug Sep Oct Nov Dec',
  ],
]

/** These count only where code takes their value. */
const WHEN_READ: Row[] = [
  ['className classList class attributes getAttributeNames', ['read-classes']],
  ['innerHTML outerHTML getHTML serializeToString html', ['read-classes', 'read-tags', 'read-text', 'move']],
  [
    'textContent innerText outerText text value val label nodeValue data wholeText title getSelection createRange FormData',
    ['read-text'],
  ],
  ['tagName nodeName localName', ['read-tags']],
  // `other` is the opener, the parent or the top.
  ['other.document other.postMessage frameElement', ['use-parent-or-opener']],
  ['innerText outerText width height', ['read-styles']],
  ['isTrusted', ['read-is-trusted']],
  ['readyState', [], 'loading interactive complete connecting open closing closed live ended'],
  ['visibilityState', [], 'visible hidden'],
  ['status', [], 'unloaded loading loaded error'],
  ['statusText', [], 'OK Created NoContent BadRequest Unauthorized Forbidden NotFound InternalServerError'],
  ['newState oldState', [], 'open closed'],
  ['playState', [], 'idle running paused finished pending'],
  ['pointerType', [], 'mouse pen touch'],
  ['dropEffect effectAllowed', [], 'none copy move link all'],
  ['effectiveType connection', [], 'slow-2g 2g 3g 4g wifi cellular ethernet none'],
  ['orientation', [], 'portrait-primary portrait-secondary landscape-primary landscape-secondary'],
  ['dir direction', [], 'ltr rtl auto'],
  ['display position', [], 'none block inline-block flex grid static relative absolute fixed sticky'],
  [
    'key code',
    [],
    'ArrowUp ArrowDown ArrowLeft ArrowRight Enter Escape Tab Space Backspace Delete Home End Shift Control Alt Meta',
  ],
  [
    'type',
    [],
    'text textarea select-one select-multiple submit image video audio application navigate reload back_forward',
  ],
  [
    'userAgent userAgentData platform vendor',
    [],
    'Chrome Chromium Safari Firefox Edge Opera Gecko WebKit Mobile Android iPhone iPad iOS Linux Mac macOS MacIntel Win32 Windows',
  ],
  [
    'validity',
    [],
    'valid valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch badInput customError',
  ],
  [
    'name constructor toString',
    [],
    'Object Array String Number Boolean Function Date RegExp Map Set Promise TypeError RangeError SyntaxError ' +
      'AbortError TimeoutError NetworkError NotAllowedError NotFoundError',
  ],
]

/** What any expression can turn into. */
export const ALWAYS = ['true', 'false', 'null', 'undefined', 'NaN', 'Infinity']

/** Tags that the parser adds around others, or puts in their place. */
export const IMPLIED_BY = new Map([
  ['tbody', ['tr', 'td', 'th']],
  ['tr', ['td', 'th']],
  ['colgroup', ['col']],
  ['img', ['image']],
])

/** Attributes that a method sets. */
export const REFLECTED_BY = new Map([['open', ['show', 'showModal']]])

/** The names of all interfaces that give an ability. */
export const namesGiving = (ability: Ability): string[] =>
  [...WHEN_NAMED, ...WHEN_READ]
    .filter(([, abilities]) => abilities.includes(ability))
    .flatMap(([names]) => names.split(' '))

function byName(rows: Row[]): Map<string, ApiEffects> {
  const effects = new Map<string, ApiEffects>()
  for (const [names, abilities, words] of rows) {
    for (const name of names.split(' ')) {
      const known = effects.get(name) ?? { abilities: [], words: [] }
      effects.set(name, {
        abilities: [...known.abilities, ...abilities],
        words: [...known.words, ...(words?.split(' ') ?? [])],
      })
    }
  }
  return effects
}

export const API_EFFECTS = { named: byName(WHEN_NAMED), read: byName(WHEN_READ) }
