import { createReadStream, createWriteStream, existsSync, mkdirSync, mkdtempSync, statSync } from 'node:fs'
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib'
import { parseTar } from 'nanotar'
import { userCacheFolder } from '#shared/support/cache-folder'

export interface Executable {
  executablePath: string
  env?: NodeJS.ProcessEnv
}

// Relative to the file itself, so the folder can be moved into place.
const FONT_CONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`

/**
 * Chromium sets this itself, but only once its threads run. Adding a variable can move the environment while another
 * thread reads it, which crashes the start now and then. Overwriting one moves nothing.
 * https://sourceware.org/bugzilla/show_bug.cgi?id=15607
 */
const SET_BY_CHROMIUM = { FC_FONTATIONS: '1' }

/**
 * Unpacks the Chromium inside `@sparticuz/chromium`, once for each user. That package's own unpacking writes
 * straight to a shared path, so two builds at once, or one that is interrupted, would leave a broken binary.
 */
export async function unpackBundledChromium(): Promise<Executable | undefined> {
  const archives = findArchives()
  if (!archives) return undefined
  // Nothing waits here on most runs, or the browser would start only when this thread has a moment to spare.
  const { size } = statSync(join(archives, 'chromium.br'))
  const folder = join(privateFolder(), `chromium-${size}`)
  if (!existsSync(folder)) await unpack(archives, folder)

  // A bare build machine has neither NSS nor fonts.
  const libraries = [process.env['LD_LIBRARY_PATH'], join(folder, 'lib')].filter(Boolean).join(':')
  const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_PATH: folder }
  const env = { ...process.env, ...fonts, ...SET_BY_CHROMIUM, LD_LIBRARY_PATH: libraries }
  return { executablePath: join(folder, 'chromium'), env }
}

function findArchives(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined
  try {
    return join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../../bin')
  } catch {
    return undefined
  }
}

/** Never a fixed path in the shared temporary folder, where another user could plant the binary. */
function privateFolder(): string {
  const folder = join(userCacheFolder(), 'unladen')
  try {
    mkdirSync(folder, { recursive: true })
    return folder
  } catch {
    return mkdtempSync(join(tmpdir(), 'unladen-'))
  }
}

async function unpack(archives: string, folder: string): Promise<void> {
  const draft = await mkdtemp(`${folder}-draft-`)
  try {
    const binary = createWriteStream(join(draft, 'chromium'), { mode: 0o755 })
    await pipeline(createReadStream(join(archives, 'chromium.br')), createBrotliDecompress(), binary)
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      const entries = parseTar(brotliDecompressSync(await readFile(join(archives, `${name}.tar.br`))))
      for (const { name: path, type, data } of entries) {
        if (type !== 'file' || !data) continue
        await mkdir(dirname(join(draft, path)), { recursive: true })
        await writeFile(join(draft, path), data)
      }
    }
    await writeFile(join(draft, 'fonts.conf'), FONT_CONFIG)
    await rename(draft, folder)
  } catch (error) {
    await rm(draft, { recursive: true, force: true })
    // Another process finished first.
    if (!existsSync(folder)) throw error
  }
}
