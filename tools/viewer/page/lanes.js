// Divides a run into branches. A branch goes on through calls and `>x>`, and the operands that it computes
// belong to it. `|`, the right side of `<x<` and a protected execution start new ones.

class Lane {
  /** @param {Part | null} first The part with which it starts. */
  constructor(first) {
    this.first = first;
    /** @type {Lane[]} */
    this.forks = [];
    /** @type {Part[]} */
    this.leaves = [];
    this.born = Infinity;
    this.died = 0;
  }

  /** @param {Part} first */
  fork(first) {
    const lane = new Lane(first);
    this.forks.push(lane);
    return lane;
  }

  /** @param {Part} leaf */
  add(leaf) {
    this.leaves.push(leaf);
    this.born = Math.min(this.born, leaf.born);
    this.died = Math.max(this.died, leaf.died);
  }

  name() {
    if (!this.first) return 'the program';
    const {born} = this.first;
    const row = this.first.rowAt(born);
    const pruning = row?.owner.look(born);
    const variable = pruning?.kind === 'prune' && row === row?.owner.inner ? `${pruning.text} ← ` : '';
    return variable + sketch([this.first], born);
  }
}

/** @param {Step} step @param {Lane} lane The lane of its redex. */
function assignLanes(step, lane) {
  const now = step.number;
  const leavesPrelude = step.redex.folded && step.consumer?.died !== now;
  const pending = [{parts: step.started, lane, apart: leavesPrelude}];
  for (let group = pending.pop(); group; group = pending.pop()) {
    for (const part of group.parts) {
      const {kind} = part.look(now);
      const forks = group.apart || group.parts.length > 1 || kind === 'protected';
      part.lane = forks && !part.folded ? group.lane.fork(part) : group.lane;
      if (part.isLeaf(now)) part.lane.add(part);
      pending.push({parts: part.inner.parts(now), lane: part.lane, apart: kind === 'prune' && !part.folded});
      if (part.left) pending.push({parts: part.left.parts(now), lane: part.lane, apart: false});
    }
  }
}

/**
 * Gives each part its lane, and lists the lanes, each before its forks.
 * @param {Step[]} steps
 */
function lanesOf(steps) {
  const main = new Lane(null);
  for (const step of steps) assignLanes(step, step.redex.lane ?? main);
  const lanes = [];
  const pending = [main];
  for (let lane = pending.pop(); lane; lane = pending.pop()) {
    if (lane.leaves.length > 0) lanes.push(lane);
    for (let i = lane.forks.length - 1; i >= 0; i--) pending.push(lane.forks[i]);
  }
  return lanes;
}
