// The program's files, with the spans that a step concerns marked.

/** @typedef {{span: Span, role: 'active' | 'killed' | 'blocked'}} Marking */

class SourcePane {
  constructor() {
    this.pane = byId('source');
    /** @type {{span: Span, element: HTMLElement}[]} */
    this.lines = [];
    /** @type {typeof this.lines} */
    this.marked = [];
    trace.sources.forEach(({name}, source) => {
      if (trace.sources.length > 1) this.pane.append(element('h3', '', name));
      this.pane.append(this.listing(source));
    });
  }

  /** @param {number} source */
  listing(source) {
    const bytes = sourceBytes[source];
    const listing = element('div', 'listing');
    for (let begin = 0; begin < bytes.length;) {
      const newline = bytes.indexOf('\n'.charCodeAt(0), begin);
      /** @type {Span} */
      const span = [source, begin, newline < 0 ? bytes.length : newline];
      this.lines.push({span, element: listing.appendChild(element('div', 'line', textAt(span)))});
      begin = span[2] + 1;
    }
    return listing;
  }

  /** @param {Marking[]} markings */
  show(markings) {
    for (const line of this.marked) line.element.replaceChildren(textAt(line.span));
    this.marked = this.lines.filter((line) => markings.some(({span}) => overlap(span, line.span)));
    for (const line of this.marked) {
      const onLine = markings.filter(({span}) => overlap(span, line.span));
      line.element.replaceChildren(...markedPieces(line.span, onLine));
    }
    reveal(this.pane, this.pane.querySelectorAll('mark'));
  }
}

/** @param {Span} a @param {Span} b */
function overlap(a, b) {
  return a[0] === b[0] && a[1] < b[2] && b[1] < a[2];
}

/** @param {Span} line @param {Marking[]} markings */
function markedPieces([source, begin, end], markings) {
  const inside = markings.flatMap(({span}) => span.slice(1)).filter((cut) => begin < cut && cut < end);
  const cuts = [...new Set([begin, end, ...inside])].sort((a, b) => a - b);
  return cuts.slice(1).map((cut, i) => {
    /** @type {Span} */
    const piece = [source, cuts[i], cut];
    const roles = markings.filter(({span}) => overlap(span, piece)).map(({role}) => role);
    return roles.length > 0 ? element('mark', roles.join(' '), textAt(piece)) : textAt(piece);
  });
}

/** @param {Step} step @param {Part[]} stuck The calls that are blocked for ever. @returns {Marking[]} */
function markingsOf(step, stuck) {
  const mark = (/** @type {Part[]} */ parts, /** @type {Marking['role']} */ role) =>
    [...new Set(parts.map((part) => part.span))].map((span) => ({span, role}));
  if (step.number === 0) return mark(stuck, 'blocked');
  return [
    ...mark(step.rule === 'TimePass' ? step.changed : [step.redex], 'active'),
    ...mark(victimsOf(step), 'killed'),
    ...mark(stuck, 'blocked'),
  ];
}
