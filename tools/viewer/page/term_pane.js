// The term as a tree of combinators. Of a large term, only the surroundings of the step are drawn.

const mostRows = 120;
const mostSiblings = 12;
const mostLevelsAbove = 5;

/** A sign and a word, so that no state is told by colour alone. */
const badges = {
  running: '▶ running',
  blocked: '‖ blocked',
  failing: '! failing',
  published: '● published',
  halted: '■ halted',
  killed: '✕ killed',
};

/** @typedef {keyof typeof badges} State */

/** @param {Part} part @param {number} now @returns {State | null} */
function stateOf(part, now) {
  const {kind} = part.look(now);
  if (part.died > now) return kind === 'running' || kind === 'blocked' || kind === 'failing' ? kind : null;
  return part.fate === 'published' || part.fate === 'halted' || part.fate === 'killed' ? part.fate : null;
}

/** @param {Part} part @param {Step} step */
function noteOn(part, step) {
  const {kind, text, note, call} = part.look(step.number);
  switch (part.died > step.number ? null : part.fate) {
    case null: break;
    case 'killed': return part.isLeaf(step.number) ? `because ${step.detail} came first` : '';
    case 'bound': return `${text} is now ${step.detail}; this pruning is over`;
    case 'unbound': return `${text} will never have a value`;
    case 'dropped': return 'the left side has published, so the right will never run';
    default: return '';
  }
  if (kind === 'protected') return `runs call ${call}; no pruning can kill it`;
  if (kind === 'prune') return `${text} takes the first value from the right`;
  if (kind === 'operand') return 'computes an operand';
  return call ? `call ${call}: ${note}` : note;
}

/**
 * A box stands for what is drawn below.
 * @param {Part} part @param {number} now
 */
function headOf(part, now) {
  const {kind, text} = part.look(now);
  if (part.left) return `□ <${text}< □`;
  if (kind === 'sequence' || kind === 'otherwise') return `□${text}`;
  return part.isLeaf(now) ? text : `${text}[□]`;
}

/** @param {string} text @param {State | null} state @param {string} note */
function treeLine(text, state, note) {
  const line = element('div', `part ${state ?? 'combinator'}`);
  if (state) line.append(element('span', 'badge', badges[state]), ' ');
  line.append(element('code', '', text), ' ', element('span', 'note', note));
  return line;
}

class TermDrawing {
  /** @param {Step} step @param {Part} top */
  constructor(step, top) {
    this.step = step;
    this.now = step.number;
    this.rowsLeft = mostRows;
    const replaced = step.redex.fate === 'replaced' && step.redex.died === this.now;
    this.active = new Set(this.now === 0 ? [] : [step.redex, ...step.started]);
    if (step.rule === 'TimePass') this.active = new Set(step.changed);
    const focus = [...this.active][replaced ? 1 : 0] ?? top;
    /** The focus, and the combinators around it that are drawn. */
    this.path = new Set([focus]);
    this.outermost = focus.rowAt(this.now - 1) ?? top.inner;
    const isSmall = top.subtree(this.now).length <= mostRows;
    while (this.outermost.owner !== top && (isSmall || this.path.size <= mostLevelsAbove)) {
      this.path.add(this.outermost.owner);
      this.outermost = this.outermost.owner.rowAt(this.now - 1) ?? top.inner;
    }
    this.mostSiblings = isSmall ? mostRows : mostSiblings;
  }

  draw() {
    const tree = this.list(this.outermost.parts(this.now, true));
    return this.outermost.owner.row ? [element('p', 'note', '… deep inside a larger term:'), tree] : [tree];
  }

  /** @param {Part[]} parts */
  list(parts) {
    const groups = groupedByCall(parts);
    const focus = groups.findIndex((group) => group.some((part) => this.path.has(part)));
    const room = focus >= 0 ? this.mostSiblings : Math.min(this.mostSiblings, Math.max(0, this.rowsLeft));
    const {shown, before, after} = windowOn(groups, focus, room);
    this.rowsLeft -= shown.length;
    const more = (/** @type {number} */ count) =>
      count === 0 ? [] : [element('li', 'note', `… ${counted(count, 'more branch', 'more branches')}`)];
    const items = shown.map((group) => group[0].folded ? this.preludeItem(group) : this.item(group[0]));
    if (groups.length === 0) items.push(element('li', '', treeLine(trace.stop, 'halted', '')));
    const list = element('ul', '', ...more(before), ...items, ...more(after));
    if (groups.length <= 1) return list;
    const head = treeLine('□ | □', null, `${groups.length} branches in parallel`);
    return element('ul', '', element('li', '', head, list));
  }

  /** @param {Part} part @returns {HTMLElement} */
  item(part) {
    const line = treeLine(headOf(part, this.now), stateOf(part, this.now), noteOn(part, this.step));
    line.classList.toggle('active', this.active.has(part));
    const item = element('li', '', line);
    if (part.isLeaf(this.now)) return item;
    const side = (/** @type {Row} */ row, /** @type {string} */ name) =>
      element('div', 'side', element('span', 'note', name), this.list(row.parts(this.now, true)));
    if (part.left) item.append(side(part.left, 'left'), side(part.inner, 'right'));
    else item.append(this.list(part.inner.parts(this.now, true)));
    return item;
  }

  /**
   * One line for a call of the prelude, over the user's parts in it.
   * @param {Part[]} group
   */
  preludeItem(group) {
    const inside = [...group];
    for (const part of inside) {
      if (part.folded) part.children(this.now, true).forEach((child) => inside.push(child));
    }
    const states = new Set(inside.map((part) => stateOf(part, this.now)));
    /** @type {State[]} */
    const liveliestFirst = ['running', 'failing', 'blocked', 'published', 'killed', 'halted'];
    const state = liveliestFirst.find((each) => states.has(each)) ?? null;
    const line = treeLine(`‹${sourceOf(group[0])}›`, state, 'inside the prelude');
    line.classList.toggle('active', inside.some((part) => part.folded && this.active.has(part)));
    const usersParts = inside.filter((part) => !part.folded);
    /** @type {HTMLElement} */
    const item = element('li', '', line);
    if (usersParts.length > 0) item.append(this.list(usersParts));
    return item;
  }
}

/**
 * Puts together the neighbours that belong to one call of the prelude.
 * @param {Part[]} parts
 */
function groupedByCall(parts) {
  /** @type {Part[][]} */
  const groups = [];
  parts.forEach((part, i) => {
    const previous = parts[i - 1];
    if (part.folded && previous?.folded && previous.span === part.span) groups[groups.length - 1].push(part);
    else groups.push([part]);
  });
  return groups;
}

/** @param {Step} step @param {Part} top */
function showTerm(step, top) {
  const pane = byId('term');
  pane.replaceChildren(...new TermDrawing(step, top).draw());
  reveal(pane, pane.querySelectorAll('.active, .killed'));
}
