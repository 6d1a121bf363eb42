// Why something stays, where more than one step can find that out.
export const KEPT_BY_COMMENT = 'a keep comment protects it'
export const TAKEN_AS_TEXT = 'a script takes its text'
export const EXCLUDED = 'it is listed in `exclude`'
