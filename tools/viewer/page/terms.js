// Writes running terms on one line.

/** From the loosest to the tightest. */
const Binding = {otherwise: 0, pruning: 1, parallel: 2, sequence: 3, leaf: 4};

/** @typedef {{text: string, binding: number}} Phrase */

/** @param {Phrase} phrase @param {number} least */
function atLeast({text, binding}, least) {
  return binding < least ? `(${text})` : text;
}

/**
 * The user's text from which a part comes.
 * @param {Part} part
 */
function sourceOf(part) {
  return abridged(textAt(part.span).replace(/\s+/g, ' '), 60);
}

class TermWriter {
  /**
   * @param {number} now
   * @param {boolean} exact Writes the calculus, with `?k` and `<it<`, and not what the user wrote.
   * @param {Set<Part>} [spent] In place of each of these stands what runs inside it.
   */
  constructor(now, exact, spent = new Set()) {
    this.now = now;
    this.exact = exact;
    this.spent = spent;
    this.partsLeft = 12;
  }

  /** @param {Part[]} parts @returns {Phrase} */
  parallel(parts) {
    const phrases = [];
    const pending = [...parts].reverse();
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (this.spent.has(part)) {
        part.inner.parts(this.now).reverse().forEach((inner) => pending.push(inner));
        continue;
      }
      const isCut = this.partsLeft-- <= 0;
      phrases.push(isCut ? {text: '…', binding: Binding.leaf} : this.part(part));
      if (isCut) break;
    }
    if (phrases.length <= 1) return phrases[0] ?? {text: trace.stop, binding: Binding.leaf};
    return {text: phrases.map((each) => atLeast(each, Binding.parallel)).join(' | '), binding: Binding.parallel};
  }

  /** @param {Part} part @returns {Phrase} */
  part(part) {
    const {kind, text, call} = part.look(this.now);
    if (!this.exact && part.folded) return {text: `‹${sourceOf(part)}›`, binding: Binding.leaf};
    if (!this.exact && kind === 'operand') return {text: sourceOf(part), binding: Binding.leaf};
    if (this.exact && kind === 'failing') return {text: 'error', binding: Binding.leaf};
    if (part.isLeaf(this.now)) {
      const isOpen = /^(if|guard|match) /.test(text);
      return {text: this.exact && call ? `?${call}` : text, binding: isOpen ? Binding.otherwise : Binding.leaf};
    }
    const left = part.left && this.parallel(part.left.parts(this.now));
    const inner = this.parallel(part.inner.parts(this.now));
    if (left) {
      const leftText = left.binding === Binding.pruning ? left.text : atLeast(left, Binding.sequence);
      return {text: `${leftText} <${text}< ${atLeast(inner, Binding.sequence)}`, binding: Binding.pruning};
    }
    if (kind === 'sequence') return {text: atLeast(inner, Binding.leaf) + text, binding: Binding.sequence};
    if (kind === 'otherwise') return {text: inner.text + text, binding: Binding.otherwise};
    return {text: `${text}[${inner.text}]`, binding: Binding.leaf};
  }
}

/**
 * Parts in the notation of the rules.
 * @param {Part[]} parts @param {number} now @param {Set<Part>} [spent]
 */
function formula(parts, now, spent) {
  return new TermWriter(now, true, spent).parallel(parts).text;
}

/**
 * Parts in short, for a sentence.
 * @param {Part[]} parts @param {number} now
 */
function sketch(parts, now) {
  return abridged(new TermWriter(now, false).parallel(parts).text, 70);
}
