// The optional parts of the loader that catch at run time what the analysis cannot see. A page gets only those it may need.
import { mayBlockElement, mayFindTags, mayHandleClicks, watchesDocument } from '../code/hints.ts'
import { does } from '../code/source.ts'
import { couldWrite, mayWriteUnseen } from '../code/writing.ts'
import type { Page, Tag } from '../html/parse.ts'
import { kindOf, type PageScript } from '../read/page-script.ts'
import { stepOf, type Task } from './schedule.ts'

/** Code that cannot be read may do anything. */
const may = ({ source }: PageScript, test: (code: string) => boolean) => source.code?.some(test) ?? true

/** A browser drops what a late file writes, but lets late inline code erase the page. So for that, a weaker heuristic applies. */
export function mayWriteLate(scripts: PageScript[], tasks: Task[]): boolean {
  const classics = scripts.filter((script) => kindOf(script) === 'classic')
  const late = tasks.filter(({ script }) => classics.includes(script))
  const hasInline = late.some(({ script }) => script.tag.src === undefined)
  const matches = (code: string) => mayWriteUnseen(code) || (hasInline && couldWrite(code))
  return late.length > 0 && classics.some((script) => does(script.source, 'writes') || may(script, matches))
}

/** What code could find one of these tags by: an id, a class, or the name of a `data-` attribute. */
const handlesOf = (tasks: Task[]): string[] =>
  tasks.flatMap(({ script }) =>
    [...script.tag.attributes].flatMap(([name, value]) => {
      if (name === 'id' || name === 'class') return value.split(/\s+/).filter(Boolean)
      return /^data-(?!later|needs|when|unblock)/.test(name) ? name : []
    }),
  )

/** Whether any code of the page may remove a script's tag, or change its type. */
export function mayBlockScripts(scripts: PageScript[], tasks: Task[]): boolean {
  const handles = handlesOf(tasks)
  const mayBlock = (code: string) =>
    mayFindTags(code) || (mayBlockElement(code) && handles.some((handle) => code.includes(handle)))
  return tasks.length > 0 && scripts.some((script) => may(script, mayBlock))
}

/** Whether a script that runs before the parser is done may do so to the tags as they arrive. */
export const mayBlockWhileParsing = (scripts: PageScript[], tasks: Task[]): boolean =>
  scripts.some(
    (script) =>
      script.role !== 'deferred' &&
      !tasks.some((task) => task.script === script) &&
      (script.source.code?.some(watchesDocument) ?? script.role !== 'async'),
  )

const isForm = ({ name, attributes }: Tag) => name === 'form' || attributes.has('form') || attributes.has('onclick')
const isControl = ({ name }: Tag) => name === 'a' || name === 'button' || name === 'input'

/** The steps that a click, or the sending of a form, waits for: those of the scripts that used to block above a control. */
export function stepsBeforeControls({ tags }: Page, tasks: Task[]): string[] {
  const chain = tasks.filter(({ script }) => script.role === 'ordered')
  const isListening = chain.some(({ script }) => may(script, mayHandleClicks))
  const last = tags.findLast((tag) => !tag.inTemplate && (isForm(tag) || (isListening && isControl(tag))))
  const above = chain.filter(({ script }) => last && script.tag.start < last.start)
  // The last of a run of scripts stands for the run.
  return above.filter(({ script }, at) => script.tag.runEnd !== above[at + 1]?.script.tag.runEnd).map(stepOf)
}
