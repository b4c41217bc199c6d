// The output, the kills, the sites, and the rule with its derivation.

/** @param {string} id @param {Content[]} content @param {string} ifEmpty */
function fill(id, content, ifEmpty) {
  byId(id).replaceChildren(...content.length > 0 ? content : [element('p', 'note', ifEmpty)]);
}

/** @param {Step[]} past The steps so far. */
function showOutput(past) {
  const latest = past[past.length - 1];
  const earlier = past.slice(0, -1).map((step) => step.output).join('');
  const longest = 20000;
  const text = element('pre', '', earlier.length > longest ? `…${earlier.slice(-longest)}` : earlier);
  if (latest.output !== '') text.append(element('mark', 'active', latest.output));
  fill('output', earlier === '' && latest.output === '' ? [] : [text], 'Nothing yet.');
  byId('output').scrollTop = byId('output').scrollHeight;
}

/** @param {Step[]} past */
function showKills(past) {
  const all = past.filter(kills);
  const latest = all.slice(-5).reverse();
  const items = latest.map((step) => {
    const link = element('a', '', `Step ${step.number}`);
    link.setAttribute('href', `#step=${step.number}`);
    return element('p', '', link, ': ', tell(step));
  });
  if (all.length > latest.length) items.push(element('p', 'note', `… and ${all.length - latest.length} more`));
  fill('kills', items, 'Nothing so far.');
}

/** @param {Step[]} past */
function showSites(past) {
  /** @type {Map<number, {kind: number, state: number, since: number}>} */
  const sites = new Map();
  let seenAt = 0;
  for (const step of past) {
    if (!step.sites) continue;
    seenAt = step.number;
    for (const [name, kind, state] of groupsOf(step.sites, 3)) {
      if (trace.strings[state] === '') sites.delete(name);
      else sites.set(name, {kind, state, since: step.number});
    }
  }
  const now = past.length - 1;
  const all = [...sites];
  const {shown} = windowOn(all, all.findIndex(([, site]) => site.since === now), 40);
  const lines = shown.map(([name, {kind, state, since}]) => element('p', since === now ? 'active' : '',
    words`${trace.strings[name]} ${element('span', 'note', trace.strings[kind])}: ${plain(trace.strings[state])}`));
  if (all.length > shown.length) lines.push(element('p', 'note', `… and ${all.length - shown.length} more`));
  if (seenAt < now) lines.unshift(element('p', 'note', `There is much data, so this is as of step ${seenAt}.`));
  fill('sites', lines, 'No site holds any state.');
}

/** @param {Inference} inference @param {Step} step */
function inferenceLine(inference, step) {
  const label = inference.publishes ? `!${step.detail}` : step.label || 'τ';
  const judgement = element('code', '', formula(inference.source, step.number - 1),
    element('span', 'label', ` ─${label}→ `), targetOf(inference, step));
  const name = element('span', 'name', inference.rule);
  name.title = summaryOf(inference.rule);
  return element('li', '', judgement, name);
}

/** @param {string} rule */
function summaryOf(rule) {
  return trace.rules.find(([name]) => name === rule)?.[1] ?? '';
}

/** @param {Step} step */
function showRule(step) {
  if (isFolded(step)) {
    fill('rule', [], step.number === 0 ? 'No step has been taken.' : '--prelude-steps shows this step.');
    return;
  }
  const proof = derive(step);
  const [first, last] = [8, 4];
  const lines = (/** @type {Inference[]} */ some) => some.map((each) => inferenceLine(each, step));
  const gap = element('li', 'note', `… ${counted(proof.length - first - last, 'more inference')}`);
  const items = proof.length <= first + last ?
    lines(proof) :
    [...lines(proof.slice(0, first)), gap, ...lines(proof.slice(-last))];
  const heading = element('p', '', element('strong', '', step.rule), `: ${summaryOf(step.rule)}.`);
  fill('rule', [heading, element('ol', 'proof', ...items)], '');
}
