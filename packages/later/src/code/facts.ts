import type { AnyNode } from 'acorn'
import { splitJsonPayload } from '#shared/site/json-payload'
import { memoizeByText } from '#shared/support/memoize'
import { findSharedState } from './shared-state.ts'
import { findListening } from './listening.ts'
import { findOwnTag } from './own-tag.ts'
import { findMentions } from './paths.ts'
import { type ParsedScript, parseScript } from './parsed-script.ts'
import { buildCallGraph } from './call-graph.ts'
import { swapsPages } from './routing.ts'
import { propertyOf, stringOf } from './syntax.ts'
import { findDocumentWrite } from './document-write.ts'

function findLoaderUse({ ofType, origins, globalOf, uses, topLevel }: ParsedScript) {
  const isGo = (node: AnyNode) =>
    node.type === 'MemberExpression' && propertyOf(node) === 'go' && globalOf(node.object) === 'later'
  const released = ofType('CallExpression')
    .filter(({ callee }) => isGo(callee))
    .flatMap(({ arguments: [name] }) => (name ? origins(name) : []))
  return {
    usesLoader: uses.has('later'),
    /** Whether it declares a `later` at its top level, which in a classic script is a global. */
    declaresLater: topLevel.includes('later'),
    setsLater: ofType('AssignmentExpression').some(
      ({ left }) => globalOf(left) === 'later' && (propertyOf(left) ?? ('name' in left && left.name)) === 'later',
    ),
    /** The names that it passes to `later.go`. */
    releases: new Set(released.flatMap((node) => stringOf(node) ?? [])),
    /** Whether it passes its own tag's `dataset.later` to `later.go`. */
    releasesOwnName: released.some((node) => propertyOf(node) === 'later'),
  }
}

function analyse(parsed: ParsedScript) {
  const { ofType, uses, defines, exposes, shares } = parsed
  return {
    uses,
    defines,
    exposes,
    shares,
    ...findSharedState(parsed),
    ...findDocumentWrite(parsed),
    ...findListening(parsed),
    ...findLoaderUse(parsed),
    swapsPages: swapsPages(parsed),
    /** The URLs that it imports, statically or not. */
    imports: ofType('ImportDeclaration', 'ImportExpression', 'ExportAllDeclaration', 'ExportNamedDeclaration').flatMap(
      ({ source }) => stringOf(source) ?? [],
    ),
  }
}

/** What is asked of classic scripts alone, and takes as long again. */
const analyseClassic = (parsed: ParsedScript) => ({
  ...findOwnTag(parsed),
  addsImportMap: parsed.ofType('Literal', 'TemplateLiteral').some((node) => stringOf(node) === 'importmap'),
  mentions: findMentions(parsed),
  callGraph: buildCallGraph(parsed),
})

/** What a piece of code does that bears on when it may run, and on where it may be put. */
export type Facts = ReturnType<typeof analyse> & ReturnType<typeof analyseClassic>

/** `later` as code has it, and a sentence in a comment seldom does. */
const LATER = /\blater(?:\s*(?:[([]|\??\.\s*(?:go|fail|load))|['"`]\])|[.=]\s*later\b/
const OWNS_LATER = /\blater\s*(?:[=,;({}]|['"`]\]|$)|(?:var|let|const|class) later\b/m
const READY = /ContentLoaded|readystatechange|load|pageshow/

/** A fact cannot hold unless the text has one of its words, which spares most of a bundler's chunks the parser. */
const WORDS: Partial<Record<keyof Facts, RegExp>> = {
  writes: /write|document/,
  mayHearReady: READY,
  testsBody: /\.body\b/,
  usesLoader: LATER,
  releases: LATER,
  releasesOwnName: LATER,
  declaresLater: OWNS_LATER,
  setsLater: /\blater(?:['"`]\])?\s*(?:\|\||\?\?)?=[^=]/,
  swapsPages: /pushState|intercept/,
  imports: /\bimport(?:\s*[({*'"]|\s+[\w$]+(?:\s*,|\s+from))|\bfrom\s*['"]/,
}

const NOTHING: Partial<Facts> = analyse(parseScript(''))
const knownFacts = memoizeByText((_code: string): Partial<Facts> => ({}))

/** One fact of some code. The pages of a site share their libraries, so what is found is kept. */
export function factOf<Name extends keyof Facts>(code: string, name: Name): Facts[Name] {
  const facts = knownFacts(code)
  if (!(name in facts)) {
    if (WORDS[name]?.test(code) === false) return (facts[name] = NOTHING[name] as Facts[Name])
    const parsed = parseScript(splitJsonPayload(code).code)
    Object.assign(facts, analyse(parsed), !(name in NOTHING) && analyseClassic(parsed))
  }
  return facts[name] as Facts[Name]
}
