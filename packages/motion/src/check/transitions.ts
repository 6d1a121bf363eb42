import type { Container, Declaration } from 'postcss'
import valueParser, { type Node } from 'postcss-value-parser'
import { isVariable, layersOf, winnerIn } from './declarations.ts'
import { standardName } from './properties.ts'
import type { Readings } from './variables.ts'

/** Stands for properties that the stylesheet does not name, because they come from another stylesheet or a script. */
export const UNKNOWN = '?'

const TIMING_KEYWORD = /^(linear|ease(-in)?(-out)?|step-(start|end)|normal|allow-discrete)$/i

const isTime = ({ type, value }: Node) => type === 'word' && valueParser.unit(value) !== false

function propertyOf(layer: Node[]): string {
  const name = layer.find((node) => node.type === 'word' && !isTime(node) && !TIMING_KEYWORD.test(node.value))
  if (name) return standardName(name.value)
  if (layer.length === 0) return 'none'
  return layer.some(isVariable) ? UNKNOWN : 'all'
}

/** The first time in a layer is its duration. With none given, another rule may well give one. */
function isInstant(layer: Node[]): boolean {
  const duration = layer.find(
    (node) => isTime(node) || (node.type === 'function' && !/^(cubic-bezier|steps|linear)$/i.test(node.value)),
  )
  return duration !== undefined && parseFloat(duration.value) === 0
}

/** The declaration that says what a block transitions, and the properties that it gives any time to. */
export function transitionIn(
  block: Container,
  readings: Readings,
): { node: Declaration; properties: string[] } | undefined {
  const node = winnerIn(block, 'transition', 'transition-property')
  if (!node) return
  const timing = winnerIn(block, 'transition', 'transition-duration')
  const properties = readings(node.value).flatMap((text) => {
    const layers = layersOf(text)
    const durations = timing && timing !== node ? layersOf(timing.value) : layers
    return layers.filter((_, index) => !isInstant(durations[index % durations.length]!)).map(propertyOf)
  })
  return { node, properties: [...new Set(properties)].filter((property) => property !== 'none') }
}
