// Says in plain words what a step did, and why.

/**
 * The outermost parts that a step killed.
 * @param {Step} step
 */
function victimsOf(step) {
  return step.killed.filter((part) => part.rowAt(step.number - 1)?.owner.fate !== 'killed');
}

/**
 * The first few, and the number of the rest.
 * @param {Part[]} parts @param {(part: Part) => Node} describe
 */
function listed(parts, describe) {
  const items = parts.slice(0, 3).map(describe);
  if (parts.length > items.length) items.push(plain(`${parts.length - items.length} more`));
  const list = new DocumentFragment();
  items.forEach((item, i) => list.append(i === 0 ? '' : i === items.length - 1 ? ' and ' : ', ', item));
  return list;
}

/** @param {Part} victim */
function describeVictim(victim) {
  const before = victim.died - 1;
  const leaves = victim.subtree(before).filter((part) => part.isLeaf(before)).map((part) => part.look(before));
  const call = leaves.find((look) => look.kind === 'blocked' && look.call > 0);
  if (!call) return words`${sketch([victim], before)}`;
  const survivor = call.note.includes('protected') ? '; that cannot be killed, and runs on' : '';
  return words`${sketch([victim], before)} (which was ${plain(call.note.replace('waits', 'waiting') + survivor)})`;
}

/** @param {Step} step @param {Part} pruning */
function tellBinding(step, pruning) {
  const {kind, text} = pruning.look(step.number - 1);
  const victims = victimsOf(step);
  const value = step.detail;
  if (victims.length === 0) {
    return kind === 'operand' ?
      words`The operand ${text} gets its value, ${value}.` :
      words`${value} is published on the right of ${`<${text}<`}, so ${text} is bound to it.`;
  }
  const killed = words`${element('strong', 'killing', 'kills')} ${listed(victims, describeVictim)}`;
  if (pruning.folded) return words`${sourceOf(pruning)} takes only its first value, ${value}, and ${killed}.`;
  return kind === 'operand' ?
    words`${value} is published first, and an operand takes only one value, so that ${killed}.` :
    words`${value} is published first, so ${`<${text}<`} binds ${text} to it and ${killed}.`;
}

/** @param {Step} step @param {Part} consumer */
function tellPublication(step, consumer) {
  const value = step.detail;
  const {call, text} = consumer.look(step.number);
  switch (step.rule) {
    case 'PruneBind': return tellBinding(step, consumer);
    case 'SeqSpawn':
      return words`${value} is published on the left of ${/>.*?>(?= )/.exec(text)?.[0] ?? '>>'}, which starts ${
        sketch(step.started, step.number)}.`;
    case 'ProtectedReturn':
      return words`${value} is the first value of a protected execution, so it answers call ${call}.`;
    case 'ProtectedDrop':
      return words`A protected execution publishes ${value}, which is dropped: call ${call} no longer waits.`;
    default: return words`The program publishes ${value}.`;
  }
}

/** @param {Step} step */
function tellSiteCall({redex, number, started, changed, output}) {
  const {text, note, kind, call} = redex.look(number);
  if (started.length > 0) {
    return words`${text} is called (call ${call}): its body runs protected, where no pruning can kill it.`;
  }
  const woken = changed.filter((part) => part !== redex);
  const wakes = woken.length === 0 ? plain('') :
    words`, which wakes ${listed(woken, (part) => words`${sketch([part], number)}`)}`;
  const prints = output === '' ? plain('') : words`, which prints ${abridged(output.trimEnd(), 60)}`;
  return words`${text} is called${prints}${wakes}${plain(kind === 'blocked' ? `, and ${note}` : '')}.`;
}

/**
 * A step in which nothing is published.
 * @param {Step} step
 */
function tellAxiom(step) {
  const {number, redex} = step;
  const {text} = redex.look(number - 1);
  const result = redex.died > number ? redex.look(number).text : sketch(step.started, number);
  const woken = () => listed(step.changed.filter((part) => part !== redex),
    (part) => words`${sketch([part], number)}`);
  switch (step.rule) {
    case 'CallSite': return tellSiteCall(step);
    case 'CallFunction': return words`The function call ${text} is replaced by its body.`;
    case 'CallRecord': return words`${text} calls a record, so the call goes to its member ${'apply'}.`;
    case 'Respond': return words`The call ${text} gets its response, ${result}.`;
    case 'RespondHalt': return words`The call ${text} halts, because its site will never publish.`;
    case 'Member': return words`The member ${text} is looked up.`;
    case 'Starve': return words`${text} halts, because it needs a variable that will never have a value, ⊥.`;
    case 'IfTrue': return words`The test is true, so ${result} is next.`;
    case 'IfFalse': return words`The test is false, so ${result} is next.`;
    case 'GuardHalt': return words`The guard halted, so ${result} is next.`;
    case 'MatchSucceed': return words`The pattern matches, so ${result} is next.`;
    case 'MatchFail': return words`The pattern does not match, so ${result} is next.`;
    case 'PruneHalt': return words`What computes ${text} halted without a value, so ${text} will never have one.`;
    case 'OtherwiseHalt': return words`The left side of ${';'} halted without a value, so ${result} starts.`;
    case 'ProtectedHalt':
      return words`A protected execution halted, so call ${redex.look(number).call} will get no value.`;
    case 'ClockStart': return words`A virtual clock starts, with no time yet.`;
    case 'ClockAdvance': return words`All under the clock waits, so it moves on to ${result} and wakes ${woken()}.`;
    case 'TimePass':
      return words`Nothing else can move, so time passes to ${plain(step.time)} ms, which wakes ${woken()}.`;
    default: return words`${text} fails with a run-time error: ${plain(step.detail)}.`;
  }
}

/** @param {Step} step */
function tell(step) {
  if (step.number === 0) return words`Nothing has run yet. ${'→'} steps; ${'n'} goes to the next output or kill.`;
  if (isFolded(step)) return words`The last steps are inside the prelude.`;
  return step.consumer ? tellPublication(step, step.consumer) : tellAxiom(step);
}

/**
 * The calls that no site has answered.
 * @param {Part} top @param {number} now
 */
function blockedCalls(top, now) {
  return top.subtree(now).filter((part) => part.look(now).kind === 'blocked' && part.look(now).call > 0);
}

/** @param {Part} top @param {Step} last */
function tellEnding(top, last) {
  switch (trace.end) {
    case 'halted': return words`The program has halted: nothing is left to run.`;
    case 'step-limit': return words`The run was cut off here; ${'--steps'} raises the limit.`;
    case 'outside-call': return words`The run ends here, because only ${'orc-run'} calls the outside world.`;
    default: {
      const calls = listed(blockedCalls(top, last.number), (part) => words`${sketch([part], last.number)}`);
      return words`The program is blocked for ever: nothing is left that could answer ${calls}.`;
    }
  }
}

/** @param {Step} last */
function summarise(last) {
  const endings = {
    'halted': 'halted',
    'blocked': 'is blocked for ever',
    'step-limit': 'was cut off by --steps',
    'outside-call': 'was cut off by a call of the outside world',
  };
  const time = last.time === '0' ? '' : ` and ${last.time} ms`;
  return `This run ${endings[trace.end]} after ${counted(last.number, 'step')}${time}.`;
}
