// One tree of all the parts that the term ever had, each with the steps at which it came and went.
// The term after any step is a view of that tree, so to go back costs no more than to go forward.

/** @typedef {{since: number, kind: Kind, text: string, note: string, call: number}} Look */

/**
 * How a part ended. A pruning ends `bound` or `unbound`, and a `;` whose left side publishes is `dropped`.
 * @typedef {'published' | 'replaced' | 'halted' | 'killed' | 'bound' | 'unbound' | 'dropped'} Fate
 */

/**
 * @typedef {object} Step
 * @property {number} number
 * @property {string} rule
 * @property {string} label
 * @property {string} detail The value that was published, or the error.
 * @property {string} output
 * @property {string} time
 * @property {Part} redex
 * @property {Part | null} consumer Where the redex's publication went.
 * @property {Part[]} started The outermost of the new parts.
 * @property {Part[]} changed
 * @property {Part[]} killed
 * @property {number[] | null} sites
 */

/** Parts that run in parallel. */
class Row {
  /** @param {Part} owner */
  constructor(owner) {
    this.owner = owner;
    /** @type {Part | null} */
    this.last = null;
  }

  /** @param {Part} part @param {Part | null} [next] */
  insert(part, next = null) {
    part.row = this;
    part.previous = next ? next.previous : this.last;
    if (next) next.previous = part;
    else this.last = part;
  }

  /**
   * What stands here after step `now`. What outlives its combinator stands in the place of that.
   * @param {number} now
   * @param {boolean} [withEnded] Also the parts which that step ended.
   */
  parts(now, withEnded = false) {
    const found = [];
    const pending = [this.last];
    while (pending.length > 0) {
      const part = pending.pop();
      if (!part) continue;
      pending.push(part.previous);
      if (part.born > now) continue;
      if (part.died > now || (withEnded && part.died === now && part.fate !== 'replaced')) found.push(part);
      else if (part.fate !== 'killed') pending.push((part.left ?? part.inner).last);
    }
    return found.reverse();
  }
}

/** A leaf or a combinator. */
class Part {
  /** @param {number} serial @param {number} born @param {Span} span @param {boolean} folded */
  constructor(serial, born, span, folded) {
    this.serial = serial;
    this.born = born;
    this.span = span;
    this.folded = folded;
    this.died = Infinity;
    /** @type {Fate | null} */
    this.fate = null;
    /** @type {Look[]} */
    this.looks = [];
    /** What runs inside it; for a pruning, its right side. */
    this.inner = new Row(this);
    /** @type {Row | null} The left side of a pruning. */
    this.left = null;
    /** @type {Row | null} */
    this.row = null;
    /** @type {Part | null} */
    this.previous = null;
    /** @type {Lane | null} */
    this.lane = null;
  }

  /** @param {number} now */
  look(now) {
    let [low, high] = [0, this.looks.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.looks[middle].since <= now) low = middle;
      else high = middle - 1;
    }
    return this.looks[low];
  }

  /** @param {number} now */
  isLeaf(now) {
    const {kind} = this.look(now);
    return kind === 'running' || kind === 'blocked' || kind === 'failing';
  }

  /**
   * The row among whose `parts(now)` it is.
   * @param {number} now
   */
  rowAt(now) {
    let {row} = this;
    while (row && row.owner.died <= now) row = row.owner.row;
    return row;
  }

  /** @param {number} now @param {boolean} [withEnded] */
  children(now, withEnded = false) {
    return [...this.left?.parts(now, withEnded) ?? [], ...this.inner.parts(now, withEnded)];
  }

  /**
   * Itself and all inside it.
   * @param {number} now
   */
  subtree(now) {
    /** @type {Part[]} */
    const found = [this];
    for (const part of found) part.children(now).forEach((child) => found.push(child));
    return found;
  }
}

class RunHistory {
  constructor() {
    this.top = new Part(0, 0, [0, 0, 0], false);
    this.top.looks.push({since: 0, kind: 'sequence', text: '', note: '', call: 0});
    this.parts = [this.top];
    this.steps = trace.steps.map((record, number) => this.replay(record, number));
    /** The steps at which the viewer stops. */
    this.shown = this.steps.filter((step) => !isFolded(step) || [0, this.steps.length - 1].includes(step.number));
  }

  /** @param {StepRecord} record @param {number} number @returns {Step} */
  replay([rule, redex, consumer, label, detail, output, time, started, looks, ended, killed, sites], number) {
    const {strings} = trace;
    const newParts = this.start(started, number);
    /** @type {Step} */
    const step = {
      number,
      rule: trace.rules[rule][0],
      label: strings[label],
      detail: strings[detail],
      output: strings[output],
      time: strings[time],
      redex: this.parts[redex],
      consumer: this.parts[consumer] ?? null,
      started: [],
      changed: [...groupsOf(looks, 5)].map((look) => this.changeLook(look, number)),
      killed: killed.map((serial) => this.parts[serial]),
      sites,
    };
    for (const [parent, children] of newParts) children.forEach((part) => this.place(part, parent, step));
    for (const part of step.killed) Object.assign(part, {died: number, fate: 'killed'});
    for (const serial of ended) {
      Object.assign(this.parts[serial], {died: number, fate: fateOf(this.parts[serial], step)});
    }
    return step;
  }

  /**
   * Makes the new parts, and gives them by parent. A pruning takes its left side from among its siblings.
   * @param {number[]} started @param {number} now
   */
  start(started, now) {
    /** @type {Map<Part, Part[]>} */
    const byParent = new Map();
    for (const [serial, parent, leftSize, span, folded] of groupsOf(started, 5)) {
      const part = new Part(serial, now, trace.spans[span], folded === 1);
      const siblings = byParent.get(this.parts[parent]) ?? [];
      let first = siblings.length;
      while (first > 0 && siblings[first - 1].serial >= serial - leftSize) first--;
      for (const sibling of siblings.splice(first)) {
        part.left = part.left ?? new Row(part);
        part.left.insert(sibling);
      }
      siblings.push(part);
      byParent.set(this.parts[parent], siblings);
      this.parts[serial] = part;
    }
    return byParent;
  }

  /** @param {number[]} look @param {number} since */
  changeLook([serial, kindText, text, note, call], since) {
    const part = this.parts[serial];
    const kind = /** @type {Kind} */ (trace.strings[kindText]);
    const shown = trace.strings[text] || part.look(since).text;
    part.looks.push({since, kind, text: shown, note: trace.strings[note], call});
    if (kind === 'prune' || kind === 'operand') part.left = part.left ?? new Row(part);
    return part;
  }

  /** @param {Part} part @param {Part} parent @param {Step} step */
  place(part, parent, step) {
    const origin = step.consumer ?? step.redex;
    const isInsideNewPart = parent.born === step.number && parent !== this.top;
    if (isInsideNewPart || parent === origin || part.look(step.number).kind === 'protected') {
      parent.inner.insert(part);
    } else {
      origin.row?.insert(part, origin);
    }
    if (!isInsideNewPart) step.started.push(part);
  }
}

/** @param {Part} part @param {Step} step @returns {Fate} */
function fateOf(part, step) {
  if (part.left) return step.rule === 'PruneBind' ? 'bound' : 'unbound';
  if (part !== step.redex) return part.look(step.number).kind === 'otherwise' ? 'dropped' : 'halted';
  if (step.consumer) return 'published';
  return step.started.length > 0 ? 'replaced' : 'halted';
}

/**
 * Whether a step kills something, other than the workings of the very call of the prelude that takes it.
 * @param {Step} step
 */
function kills({killed, consumer}) {
  return killed.some((part) => !part.folded || !consumer?.folded || part.span !== consumer.span);
}

/** @param {Step} step */
function isFolded(step) {
  return step.label === '' && !kills(step);
}
