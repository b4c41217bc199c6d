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
   */
  constructor(now, exact) {
    this.now = now;
    this.exact = exact;
    this.partsLeft = 12;
  }

  /** @param {Part[]} parts @returns {Phrase} */
  parallel(parts) {
    const phrases = [];
    for (const part of parts) {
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
 * @param {Part[]} parts @param {number} now
 */
function formula(parts, now) {
  return new TermWriter(now, true).parallel(parts).text;
}

/**
 * Parts in short, for a sentence.
 * @param {Part[]} parts @param {number} now
 */
function sketch(parts, now) {
  return abridged(new TermWriter(now, false).parallel(parts).text, 70);
}
