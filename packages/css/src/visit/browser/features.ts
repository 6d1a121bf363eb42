/** Chromium takes the last `--disable-features` only, so this repeats those of Playwright's that matter to us. */
export const DISABLED_FEATURES = [
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'MediaRouter',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  // With these, a full browser makes requests of its own as it starts.
  'AimEnabled',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // A full browser would render the address bar's popups for each window, which costs more than most pages do.
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
]
