/** Stands for an attribute's value once it has had too many to record. */
export const ANY_VALUE = '\0'

/** Every state that an element has been in, merged. Other elements are named by their index. */
export interface RecordedElement {
  tag: string
  attributes: [name: string, values: string[]][]
  /** A shadow root's children hang from its host, and a template's content from the template. */
  parents: number[]
  /** Each element that has stood directly before it. */
  previous: number[]
  /** The code of a `<script>` or `<style>`. */
  text?: string
  /** It first appeared while the page was explored. */
  late?: boolean
  /** The attributes that changed while the page was explored, and the classes that it gained then. */
  gained?: { attributes: string[]; classes: string[] }
}

/** Every state that a document has been in, merged. */
export interface RecordedDocument {
  /** What its relative URLs are resolved against. */
  baseUrl: string
  quirks: boolean
  encoding: string
  elements: RecordedElement[]
}

export function valuesOf({ attributes }: Pick<RecordedElement, 'attributes'>, name: string): string[] {
  for (const attribute of attributes) if (attribute[0] === name) return attribute[1]
  return []
}
