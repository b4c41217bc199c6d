// The trace as html_writer.cpp writes it. It holds only what each step changed.

/**
 * A leaf of the term is `running`, `blocked` or `failing`. An `operand` is a pruning that the translation made.
 * @typedef {'running' | 'blocked' | 'failing' | 'sequence' | 'prune' | 'operand' | 'otherwise'
 *   | 'protected' | 'clock'} Kind
 */

/**
 * Nodes go by their serial numbers, and texts by their places among the trace's `strings`.
 * A step that is folded into the prelude has an empty label.
 * - `started` has five numbers for a node: itself, its parent, the size of its left side, its span, and 1
 *   if it is folded.
 * - `looks` has five: the node, its kind, its text, its note, and the number of its call.
 * - `sites` has three: name, kind and state. It is null if the sites were not looked at.
 * @typedef {[rule: number, redex: number, consumer: number, label: number, detail: number, output: number,
 *   time: number, started: number[], looks: number[], ended: number[], killed: number[],
 *   sites: number[] | null]} StepRecord
 */

/** @typedef {[source: number, begin: number, end: number]} Span A range of UTF-8 bytes. */

/**
 * @typedef {object} Trace
 * @property {string} repeat The command that made it.
 * @property {'halted' | 'blocked' | 'step-limit' | 'outside-call'} end
 * @property {string} stop How the dialect writes `stop`.
 * @property {[name: string, summary: string][]} rules
 * @property {{name: string, text: string}[]} sources
 * @property {string[]} strings
 * @property {Span[]} spans
 * @property {StepRecord[]} steps The first is no step: it starts the initial term.
 */

/** @type {Trace} */
const trace = JSON.parse(document.getElementById('trace')?.textContent ?? '');

const sourceBytes = trace.sources.map(({text}) => new TextEncoder().encode(text));
const utf8 = new TextDecoder();

/** @param {Span} span */
function textAt([source, begin, end]) {
  return utf8.decode(sourceBytes[source].subarray(begin, end));
}

/** @param {number[]} numbers @param {number} size */
function* groupsOf(numbers, size) {
  for (let i = 0; i < numbers.length; i += size) yield numbers.slice(i, i + size);
}
