import type { AcceptedPlugin } from 'postcss'
import type { pluginOptions } from 'postcss-preset-env'
import { checkOptions } from '../support/check-options.ts'

export interface InlineOptions {
  /**
   * Variables that something outside the sheet sets, and that must stay variables: names, or patterns such as
   * `/^--theme-/`. The leading dashes of a name may be left out.
   * @default []
   */
  dynamic?: (string | RegExp)[]
  /**
   * Globs of the project's other sheets, scripts and templates. A variable that one of them names outside `var()`
   * counts as dynamic.
   * @default []
   */
  content?: string[]
}

export interface PresetOptions {
  /**
   * A browserslist query, or several.
   * @default the project's browserslist, or else browserslist's `defaults`
   */
  browsers?: string | string[]
  /**
   * Replace `var(--name)` with its value where the variable is declared once, on `:root`, unconditionally.
   * @default false
   */
  inlineVariables?: boolean | InlineOptions
  /**
   * More PostCSS plugins. They come before the preset's own, and falsy entries are skipped.
   * @default []
   */
  plugins?: (AcceptedPlugin | false | null | undefined)[]
  /**
   * Turns single features of `postcss-preset-env` on or off, whatever the browsers.
   * @default {}
   */
  features?: pluginOptions['features']
}

const isText = (value: unknown) => typeof value === 'string' && value.trim() !== ''
const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value)
const isListOf = (test: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(test)
const isPlugin = (value: unknown) =>
  typeof value === 'function' ||
  (isRecord(value) && ['postcssPlugin', 'postcss', 'plugins'].some((key) => key in Object(value)))

export function checkPresetOptions(options: PresetOptions): void {
  checkOptions(options, {
    browsers: {
      expects: 'a browserslist query or a list of them',
      test: (value) => isText(value) || (isListOf(isText)(value) && (value as string[]).length > 0),
    },
    inlineVariables: {
      expects: '`true`, `false` or `{ dynamic, content }`',
      test: (value) => typeof value === 'boolean' || isRecord(value),
    },
    plugins: { expects: 'a list of PostCSS plugins', test: isListOf((item) => !item || isPlugin(item)) },
    features: { expects: 'an object that maps features of postcss-preset-env to their settings', test: isRecord },
  })
  if (typeof options.inlineVariables !== 'object') return
  checkOptions(options.inlineVariables, {
    dynamic: {
      expects: 'a list of names and regular expressions',
      test: isListOf((item) => isText(item) || item instanceof RegExp),
    },
    content: { expects: 'a list of globs', test: isListOf(isText) },
  })
}
