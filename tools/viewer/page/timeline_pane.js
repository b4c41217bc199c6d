// A column for each step and a lane for each branch. Only those around the current step are drawn.

const mostLanes = 12;
const laneHeight = 22;
const axisHeight = 30;

/** @param {Step} step @returns {[sign: string, role: string]} */
function signOf({rule, label, consumer, redex, number}) {
  if (label === 'error') return ['!', 'error'];
  if (rule === 'CallSite') return ['▷', 'call'];
  if (rule === 'Respond') return ['◀', 'response'];
  if (rule === 'Publish') return ['★', 'published'];
  if (consumer) return ['●', 'published'];
  return redex.died === number && redex.fate === 'halted' ? ['■', 'halted'] : ['·', 'internal'];
}

/** @param {Part[]} leaves @param {number} now */
function stateOfLane(leaves, now) {
  const alive = leaves.filter((leaf) => leaf.born <= now && now < leaf.died);
  if (alive.length === 0) return null;
  return alive.every((leaf) => leaf.look(now).kind === 'blocked') ? 'blocked' : 'running';
}

class TimelineDrawing {
  /** @param {Step[]} steps @param {number} index @param {Lane[]} lanes @param {number} width */
  constructor(steps, index, lanes, width) {
    this.current = steps[index];
    this.width = width;
    this.margin = Math.min(300, Math.round(width * 0.36));
    const room = width - this.margin;
    this.steps = windowOn(steps, index, Math.max(3, Math.floor(room / 17))).shown;
    this.column = Math.min(44, room / this.steps.length);
    this.from = this.steps[0].number;
    this.to = this.steps[this.steps.length - 1].number;
    const alive = lanes.filter((lane) => lane.born <= this.to && lane.died >= this.from);
    const chosen = new Set([...new Set([...this.busyLanes(), ...alive])].slice(0, mostLanes));
    this.lanes = alive.filter((lane) => chosen.has(lane));
    this.lanesLeftOut = alive.length - this.lanes.length;
    this.height = axisHeight + laneHeight * (this.lanes.length + (this.lanesLeftOut > 0 ? 1 : 0)) + 2;
  }

  /** The lanes in which something happens, from the current step outwards. */
  busyLanes() {
    const distance = (/** @type {Step} */ step) => Math.abs(step.number - this.current.number);
    return [...this.steps].sort((a, b) => distance(a) - distance(b))
      .flatMap((step) => [step.redex, ...step.killed, ...step.changed])
      .flatMap(({lane}) => lane && lane.leaves.length > 0 ? [lane] : []);
  }

  /** @param {number} column */
  x(column) {
    return this.margin + (column + 0.5) * this.column;
  }

  /**
   * Null if the lane is not drawn.
   * @param {Lane | null} lane
   */
  y(lane) {
    const row = this.lanes.findIndex((each) => each === lane);
    return row < 0 ? null : axisHeight + (row + 0.5) * laneHeight;
  }

  draw() {
    const label = `Steps ${this.from} to ${this.to} of ${counted(this.lanes.length, 'branch', 'branches')}`;
    const svg = shape('svg', {'width': this.width, 'height': this.height, 'role': 'img', 'aria-label': label},
      ...this.lanes.map((lane) => this.lane(lane)), ...this.steps.map((step, i) => this.step(step, i)));
    if (this.lanesLeftOut > 0) {
      const text = `… ${counted(this.lanesLeftOut, 'more branch', 'more branches')}`;
      svg.append(shape('text', {class: 'axis', x: 0, y: this.height - 8}, text));
    }
    return svg;
  }

  /** @param {Lane} lane */
  lane(lane) {
    const y = this.y(lane) ?? 0;
    const name = lane.name();
    const characterWidth = 7.3;
    const group = shape('g', {}, shape('text', {class: 'name', x: 0, y},
      abridged(name, Math.floor(this.margin / characterWidth)), shape('title', {}, name)));
    const leaves = lane.leaves.filter((leaf) => leaf.born <= this.to && leaf.died > this.from);
    this.steps.forEach(({number}, i) => {
      const state = stateOfLane(leaves, number);
      const when = number < this.current.number ? '' : 'future';
      if (state) group.append(shape('path', {class: `${state} ${when}`, d: `M${this.x(i)} ${y}h${this.column}`}));
    });
    return group;
  }

  /** @param {Step} step @param {number} i */
  step(step, i) {
    const x = this.x(i);
    const when = step === this.current ? 'current' : step.number > this.current.number ? 'future' : '';
    const group = shape('g', {'class': `step ${when}`, 'data-step': step.number},
      shape('title', {}, step.number === 0 ? 'the start' : `step ${step.number}: ${step.label} (${step.rule})`),
      shape('rect', {x: x - this.column / 2, y: 0, width: this.column, height: this.height}));
    if (i === 0 || step.rule === 'TimePass') {
      group.append(shape('path', {class: 'tick', d: `M${x} 14V${this.height}`}));
      group.append(shape('text', {class: 'time', x, y: 11}, `${step.time} ms`));
    }
    if (step === this.current || (i % 5 === 0 && Math.abs(i - this.steps.indexOf(this.current)) > 1)) {
      group.append(shape('text', {class: 'axis number', x, y: 25}, String(step.number)));
    }
    const y = this.y(step.redex.lane);
    const [sign, role] = signOf(step);
    if (y !== null) group.append(shape('text', {class: `sign ${role}`, x, y}, sign));
    for (const lane of new Set(kills(step) ? step.killed.map((part) => part.lane) : [])) {
      const victim = this.y(lane);
      if (victim === null) continue;
      group.append(shape('path', {class: 'kill', d: `M${x} ${y ?? axisHeight}V${victim}`}));
      group.append(shape('text', {class: 'sign killed', x, y: victim}, '✕'));
    }
    return group;
  }
}

/** @param {Step[]} steps @param {number} index @param {Lane[]} lanes */
function showTimeline(steps, index, lanes) {
  const pane = byId('timeline');
  pane.replaceChildren(new TimelineDrawing(steps, index, lanes, pane.clientWidth).draw());
}
