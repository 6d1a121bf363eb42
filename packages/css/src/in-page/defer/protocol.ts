export interface StyledDocument extends Document {
  /** While stylesheets are deferred: resolves when they apply. The loader of `later` waits for it too. */
  unladenStyles?: Promise<void> & { onBarrier?(): void }
}
