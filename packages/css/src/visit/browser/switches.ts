import { LANGUAGE } from './browser.ts'

/** So that a page finds the same desktop on every machine. */
const SAME_EVERYWHERE = [
  `--lang=${LANGUAGE}`,
  `--accept-lang=${LANGUAGE}`,
  '--hide-scrollbars',
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  '--enable-unsafe-swiftshader',
  '--disable-field-trial-config',
]

/** A build machine may be a container with no user namespaces, little shared memory and no keyring. */
const ON_ANY_MACHINE = [
  '--no-sandbox',
  '--disable-dev-shm-usage',
  '--password-store=basic',
  '--use-mock-keychain',
  '--edge-skip-compat-layer-relaunch',
]

const NOTHING_UNASKED = [
  '--no-first-run',
  '--no-startup-window',
  '--mute-audio',
  '--disable-background-networking',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-component-extensions-with-background-pages',
  '--disable-default-apps',
  '--disable-extensions',
  '--disable-sync',
]

/** A tab that nobody sees runs at full speed, and all of its frames answer in its own process. */
const AT_FULL_SPEED = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
  '--disable-hang-monitor',
  '--disable-ipc-flooding-protection',
  '--disable-back-forward-cache',
  '--disable-site-isolation-trials',
  '--disable-gpu-compositing',
  '--enable-features=NetworkServiceInProcess2',
]

const UNWANTED_FEATURES = [
  // It builds the frame anew for each page, at an eighth of the cost of a visit.
  'RenderDocument',
  'IsolateSandboxedIframes',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
]

export const SWITCHES = [
  '--headless',
  '--remote-debugging-pipe',
  ...SAME_EVERYWHERE,
  ...ON_ANY_MACHINE,
  ...NOTHING_UNASKED,
  ...AT_FULL_SPEED,
  `--disable-features=${UNWANTED_FEATURES}`,
]
