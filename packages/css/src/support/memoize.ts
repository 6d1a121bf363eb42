/** Caches a function's results by its one argument. Beyond `most` entries the cache is emptied. */
export function memoize<T, Q = string>(ask: (question: Q) => T, most = Infinity): (question: Q) => T {
  const answers = new Map<Q, T>()
  return (question) => {
    let answer = answers.get(question)
    if (answer === undefined && !answers.has(question)) {
      if (answers.size >= most) answers.clear()
      answers.set(question, (answer = ask(question)))
    }
    return answer as T
  }
}
