import type { StyleDifference } from '../../dom/protocol.ts'
import { globals } from '../globals.ts'

interface Reading {
  element: Element
  pseudo: string
  values: string[]
}

const FACES = '@font-face'
/** For these `getComputedStyle` gives the result of layout, which is slow, and blames boxes that only moved. */
const FROM_LAYOUT =
  /^(?:width|height|top|right|bottom|left|transform|(?:inline|block)-size|.*-origin|(?:inset|margin|padding|grid-template)-.*)$/

// The driver takes a call of the page's own as a sign that its scripts measure. Ours is bound before it looks.
const styleOf = getComputedStyle.bind(window)
let properties: [name: string, isFromLayout: boolean][] | undefined

/** A custom property that nothing uses is removed on purpose; one that is used shows in a standard property. */
const listProperties = (): [string, boolean][] =>
  (properties ??= ['content', ...styleOf(document.documentElement), FACES]
    .filter((name) => !name.startsWith('--'))
    .map((name) => [name, FROM_LAYOUT.test(name)]))

const bare = (family: string): string => family.replaceAll(/["']/g, '').trim().toLowerCase()

function read(element: Element, pseudo: string, faces: FontFace[]): string[] {
  const style = styleOf(element, pseudo)
  if (/before|after/.test(pseudo) && style.content === 'none') return ['none']
  const computed = pseudo ? undefined : element.computedStyleMap()
  return listProperties().map(([name, isFromLayout]) => {
    if (name !== FACES) return isFromLayout && computed ? computed.getAll(name).join() : style.getPropertyValue(name)
    const families = style.fontFamily.split(',').map(bare)
    const own = faces.filter(({ family }) => families.includes(bare(family)))
    return [...new Set(own.map((face) => `${bare(face.family)} ${face.weight} ${face.style}`))].sort().join() || 'none'
  })
}

function pseudosOf(element: Element): string[] {
  const marker = styleOf(element).display.includes('list-item') ? ['::marker'] : []
  return ['', '::before', '::after', ...marker, ...(element.hasAttribute('placeholder') ? ['::placeholder'] : [])]
}

function describe(element: Element): string {
  const own =
    element.localName + (element.id ? `#${element.id}` : [...element.classList].map((name) => `.${name}`).join(''))
  const parent = element.parentElement
  return element.id || !parent || parent === document.body || element === document.body
    ? own
    : `${describe(parent)} > ${own}`
}

const findAnimations = (): Animation[] => globals.__unladenRecorder.roots().flatMap((root) => root.getAnimations())

/** Compares the elements as they are with what they are under `withOriginals`. Time stands still between the two. */
export function firstDifference(
  elements: Element[],
  withOriginals: <T>(run: () => T) => T,
): StyleDifference | undefined {
  const running = new Set(findAnimations())
  const faces = [...document.fonts]
  const readings = elements.flatMap((element) =>
    pseudosOf(element).map((pseudo): Reading => ({ element, pseudo, values: read(element, pseudo, faces) })),
  )
  return withOriginals(() => {
    const started = findAnimations().filter((animation) => !running.has(animation))
    // A transition would hide the very change that started it.
    for (const animation of started) if (animation instanceof CSSTransition) animation.finish()
    return changedValue(readings) ?? lostAnimation(started)
  })
}

function changedValue(readings: Reading[]): StyleDifference | undefined {
  const faces = [...document.fonts]
  for (const { element, pseudo, values } of readings) {
    const originals = read(element, pseudo, faces)
    const index = originals.findIndex((value, at) => value !== values[at])
    const [property] = listProperties()[index] ?? []
    if (property)
      return {
        element: describe(element) + pseudo,
        property,
        before: originals[index] ?? '',
        after: values[index] ?? '',
      }
  }
  return undefined
}

function lostAnimation(started: Animation[]): StyleDifference | undefined {
  const lost = started.find((animation) => animation instanceof CSSAnimation)
  const { target, pseudoElement } = (lost?.effect ?? {}) as Partial<KeyframeEffect>
  if (!lost || !target) return undefined
  return {
    element: describe(target) + (pseudoElement ?? ''),
    property: '@keyframes',
    before: lost.animationName,
    after: 'none',
  }
}
