// What the kinds of value mean in each attribute.

const names = (list: string) => new Set(list.split(' '))

/** On by being there, whatever their value. */
const booleans = names(
  'allowfullscreen alpha async autofocus autoplay capture checked controls crossorigin default defer ' +
    'disablepictureinpicture disabled disableremoteplayback download formnovalidate hidden inert ismap itemscope ' +
    'loop multiple muted nomodule novalidate open playsinline popover readonly required reversed selected ' +
    'shadowrootclonable shadowrootdelegatesfocus shadowrootserializable switch webkitdirectory',
)
/** Lists, to which `condition && 'item'` adds. */
const lists = names('class style rel part sandbox aria-describedby aria-labelledby aria-controls')
/** Others whose whole value is never meant to be the word. In any that is not listed, it may be. */
const wordless = names(
  'action aria-label for form formaction height href id lang list loading max maxlength min minlength name pattern ' +
    'placeholder poster role sizes slot src srcset step tabindex target title type width',
)
/** Left out, these would mean something else than they do when empty. */
const meantWhenEmpty = names('alt value sandbox')

/** Every event's name has three letters or more. `online` is a word, whose event is handled by `ononline`. */
export const isEventHandler = (name: string) => /^on[a-z]{3,}$/.test(name) && name !== 'online'

export const isLeftOutWhenEmpty = (name: string) => !meantWhenEmpty.has(name)

/** `download` also takes a file's name, which may be a number. */
export const isOffWhenZero = (name: string) => booleans.has(name) && name !== 'download'

export const keepsFalse = (name: string, isFirst: boolean) =>
  !booleans.has(name) && !lists.has(name) && !(isFirst && wordless.has(name))
