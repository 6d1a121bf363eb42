// What the guard's file does in a browser that is too old for the guard.
import { unwrapFallbacks } from './unwrap.ts'

unwrapFallbacks()
