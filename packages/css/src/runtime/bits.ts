// A set of small numbers as an array of bits, which is quicker to fill and to compare than a `Set`.

/** So that each element stays a small integer. */
const WIDTH = 30

export const emptyBits = (size: number): number[] => Array<number>(Math.ceil(size / WIDTH)).fill(0)

export function setBits(bits: number[], numbers: number[]): void {
  for (const number of numbers) {
    const index = Math.floor(number / WIDTH)
    bits[index] = (bits[index] as number) | (1 << (number % WIDTH))
  }
}

export function numbersIn(bits: number[]): number[] {
  const numbers = []
  for (const [index, element] of bits.entries())
    for (let bit = 0; element >> bit > 0; bit++) if ((element >> bit) & 1) numbers.push(index * WIDTH + bit)
  return numbers
}
