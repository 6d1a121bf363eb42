// Rollup writes `iife` for one entry only. With several, we have it write CommonJS chunks, and wrap each entry with
// the chunks that it reaches into one classic script.
import { posix } from 'node:path'
import type { OutputBundle, OutputChunk, OutputOptions, Plugin } from 'rollup'
import { builtText } from '../loader/text.ts'
import { shortHash } from '#shared/support/hash'
import { LaterError } from '../support/messages.ts'

/** Outputs are written side by side, and `banner` is an option that reaches every hook as the same object. */
const originals = new WeakMap<object, OutputOptions>()

const isScript = (format: string | undefined) => format === 'iife' || format === 'umd'

export const isClassicOutput = ({ format, banner }: { format: string; banner: object }): boolean =>
  isScript(format) || originals.has(banner)

function reach(chunk: OutputChunk, bundle: OutputBundle): OutputChunk[] {
  const found = new Set([chunk])
  for (const { imports, dynamicImports } of found) {
    for (const file of [...imports, ...dynamicImports]) if (bundle[file]?.type === 'chunk') found.add(bundle[file])
  }
  return [...found]
}

function importsOf(chunk: OutputChunk, bundle: OutputBundle, { globals = {} }: OutputOptions) {
  const targets = [...chunk.imports, ...chunk.dynamicImports].map((file) => {
    if (bundle[file]) {
      const path = posix.relative(posix.dirname(chunk.fileName), file)
      return [path.startsWith('../') ? path : `./${path}`, file]
    }
    const name = typeof globals === 'function' ? globals(file) : globals[file]
    if (!name && chunk.importedBindings[file]?.length) {
      throw new LaterError(
        chunk.fileName,
        `It imports the external \`${file}\`. Name its global in \`output.globals\`.`,
      )
    }
    return [file, name?.split('.') ?? []]
  })
  return Object.fromEntries(targets)
}

async function wrap(entry: OutputChunk, bundle: OutputBundle, options: OutputOptions) {
  const addon = async (given: OutputOptions['banner']) => (typeof given === 'function' ? given(entry) : (given ?? ''))
  const chunks = reach(entry, bundle)
  const sections = []
  let code = `${await addon(options.banner)}\n(()=>{${builtText('browser/chunks.js')}run({`.trimStart()
  for (const chunk of chunks) {
    code += `${JSON.stringify(chunk.fileName)}(require,module,exports){\n`
    if (chunk.map) sections.push({ offset: { line: code.split('\n').length - 1, column: 0 }, map: chunk.map })
    code += `${chunk.code.replace(/\/\/# sourceMappingURL=\S+\n$/, '')}\n},`
  }
  const layout = {
    entry: entry.fileName,
    imports: Object.fromEntries(chunks.map((chunk) => [chunk.fileName, importsOf(chunk, bundle, options)])),
    name: entry.exports.length > 0 ? options.name?.split('.') : undefined,
  }
  code += `},${JSON.stringify(layout)})})();\n${await addon(options.footer)}\n`

  const map = JSON.stringify({ version: 3, file: posix.basename(entry.fileName), sections })
  const inline = `data:application/json;base64,${Buffer.from(map).toString('base64')}`
  if (options.sourcemap === 'inline') code += `//# sourceMappingURL=${inline}\n`
  else code += /\/\/# sourceMappingURL=\S+\n$/.exec(entry.code)?.[0] ?? ''
  return { entry, code, map }
}

export const iifePlugin = (isActive: () => boolean): Plugin => ({
  name: 'unladen:later:iife',

  outputOptions(options) {
    if (!isActive() || !isScript(options.format)) return null
    if ([...this.getModuleIds()].filter((id) => this.getModuleInfo(id)?.isEntry).length < 2) return null
    const banner = () => ''
    originals.set(banner, options)
    return { ...options, format: 'cjs', banner, footer: '', dynamicImportInCjs: false, inlineDynamicImports: false }
  },

  // What wraps a chunk must count towards the hash in its name.
  renderChunk: {
    order: 'post',
    handler(code, _chunk, { banner }) {
      const options = originals.get(banner)
      if (!options) return null
      const wrapping = [options.banner, options.footer, options.name, options.globals, builtText('browser/chunks.js')]
      const text = JSON.stringify(wrapping, (_key, value) => (typeof value === 'function' ? String(value) : value))
      return { code: `${code}\n// ${shortHash(text)}`, map: null }
    },
  },

  generateBundle: {
    order: 'pre',
    async handler({ banner }, bundle) {
      const options = originals.get(banner)
      if (!options) return
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const wrapped = await Promise.all(
        chunks.filter(({ isEntry }) => isEntry).map((entry) => wrap(entry, bundle, options)),
      )
      for (const { entry, code, map } of wrapped) {
        Object.assign(entry, { code, imports: [], dynamicImports: [] })
        const mapFile = bundle[entry.sourcemapFileName ?? '']
        if (mapFile?.type === 'asset') mapFile.source = map
      }
      for (const { fileName, sourcemapFileName } of chunks.filter(({ isEntry }) => !isEntry)) {
        delete bundle[fileName]
        delete bundle[sourcemapFileName ?? '']
      }
    },
  },
})
