// The proof of a step, read off the path from its redex to the top, as in semantics/trace/derivation.cpp.

/**
 * @typedef {object} Inference
 * @property {string} rule
 * @property {Part[]} source
 * @property {boolean} publishes Its label is still the publication of the axiom's value.
 */

/**
 * The rule by which a combinator passes on a step of a row.
 * @param {Row} row @param {Step} step @param {boolean} publishes
 */
function ruleThrough(row, step, publishes) {
  const {owner} = row;
  if (row === owner.left) return 'PruneLeft';
  if (owner === step.consumer) return step.rule;
  if (owner.left) return 'PruneRight';
  const {kind} = owner.look(step.number - 1);
  if (kind === 'otherwise') return publishes ? 'OtherwisePublish' : 'OtherwiseStep';
  if (kind === 'sequence') return 'SeqStep';
  return kind === 'protected' ? 'ProtectedStep' : 'ClockStep';
}

/**
 * From the axiom to the conclusion.
 * @param {Step} step @returns {Inference[]}
 */
function derive(step) {
  const before = step.number - 1;
  if (step.rule === 'TimePass') return [{rule: step.rule, source: step.redex.children(before), publishes: false}];
  let publishes = step.consumer !== null;
  const proof = [{rule: publishes ? 'Publish' : step.rule, source: [step.redex], publishes}];
  for (let row = step.redex.rowAt(before); row; row = row.owner.rowAt(before)) {
    const branches = row.parts(before);
    if (branches.length > 1) proof.push({rule: 'Par', source: branches, publishes});
    if (!row.owner.row) break;
    const rule = ruleThrough(row, step, publishes);
    publishes = publishes && row.owner !== step.consumer;
    proof.push({rule, source: [row.owner], publishes});
  }
  return proof;
}

/**
 * What a publication has ended before anything takes its value: the publisher, each `;` on the way, and each
 * clock that is left empty.
 * @param {Step} step
 */
function spentBy(step) {
  const before = step.number - 1;
  const spent = new Set([step.redex]);
  let isEmpty = true;
  for (let row = step.redex.rowAt(before); row && row.owner !== step.consumer; row = row.owner.rowAt(before)) {
    isEmpty = isEmpty && row.owner.children(before).length === 1 && !row.owner.left;
    if (isEmpty || row.owner.look(before).kind === 'otherwise') spent.add(row.owner);
  }
  return spent;
}

/**
 * What the source of an inference has become, in the notation of the rules.
 * @param {Inference} inference @param {Step} step
 */
function targetOf({source, publishes}, step) {
  const now = step.number;
  if (publishes) return formula(source, now - 1, spentBy(step));
  const origin = step.consumer ?? step.redex;
  const isProtected = (/** @type {Part} */ part) => part.look(now).kind === 'protected';
  const parts = source.flatMap((part) => {
    const started = part === origin ? step.started.filter((each) => each.row !== part.inner) : [];
    const survivors = part.died > now ? [part] : (part.left ?? part.inner).parts(now);
    return [...started.filter((each) => !isProtected(each)), ...survivors, ...started.filter(isProtected)];
  });
  return formula(parts, now);
}
