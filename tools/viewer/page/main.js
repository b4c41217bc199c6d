// Ties the panes to the controls and to the address.

class Viewer {
  constructor() {
    this.run = new RunHistory();
    this.lanes = lanesOf(this.run.steps);
    this.source = new SourcePane();
    this.slider = /** @type {HTMLInputElement} */ (byId('slider'));
    this.last = this.run.shown.length - 1;
    /** Of the current step, among those that are shown. */
    this.index = 0;
    this.addressTimer = 0;

    document.title = `${trace.sources[0].name}: an Orc trace`;
    byId('program').textContent = trace.sources[0].name;
    byId('summary').textContent = summarise(this.run.shown[this.last]);
    byId('repeat').textContent = trace.repeat;
    this.slider.max = String(this.last);
    this.listen();
    this.followAddress();
  }

  /** The buttons by their ids, each with its key and the index to which it leads. */
  moves() {
    const isEvent = (/** @type {Step} */ step) => step.output !== '' || kills(step) || step.label === 'error';
    const events = this.run.shown.flatMap((step, i) => isEvent(step) ? [i] : []);
    return [
      {id: 'first', key: 'Home', to: () => 0},
      {id: 'earlier', key: 'p', to: () => events.filter((i) => i < this.index).pop() ?? 0},
      {id: 'back', key: 'ArrowLeft', to: () => this.index - 1},
      {id: 'forward', key: 'ArrowRight', to: () => this.index + 1},
      {id: 'later', key: 'n', to: () => events.find((i) => i > this.index) ?? this.last},
      {id: 'last', key: 'End', to: () => this.last},
    ];
  }

  listen() {
    const moves = this.moves();
    for (const {id, to} of moves) byId(id).addEventListener('click', () => this.go(to()));
    document.addEventListener('keydown', (event) => {
      const move = moves.find(({key}) => key === event.key);
      if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.go(move.to());
    });
    this.slider.addEventListener('input', () => this.go(this.slider.valueAsNumber));
    byId('timeline').addEventListener('click', ({target}) => {
      const column = target instanceof Element && target.closest('[data-step]');
      if (column) this.go(this.indexOf(Number(column.getAttribute('data-step'))));
    });
    window.addEventListener('hashchange', () => this.followAddress());
    window.addEventListener('resize', () => showTimeline(this.run.shown, this.index, this.lanes));
  }

  /**
   * Of the last shown step that is not after this one.
   * @param {number} number
   */
  indexOf(number) {
    return this.run.shown.filter((step) => step.number <= number).length - 1;
  }

  followAddress() {
    clearTimeout(this.addressTimer);
    this.index = this.indexOf(Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? 0));
    this.show();
  }

  /** @param {number} index */
  go(index) {
    this.index = Math.max(0, Math.min(index, this.last));
    this.show();
    // Browsers refuse a page that changes its address as often as a held key repeats.
    clearTimeout(this.addressTimer);
    const address = `#step=${this.run.shown[this.index].number}`;
    this.addressTimer = setTimeout(() => history.replaceState(null, '', address), 100);
  }

  show() {
    const {top, shown, steps} = this.run;
    const step = shown[this.index];
    const past = steps.slice(0, step.number + 1);
    const isLast = this.index === this.last;
    this.showPosition(step);
    byId('story').replaceChildren(tell(step));
    byId('ending').replaceChildren(isLast ? tellEnding(top, step) : '');
    this.source.show(markingsOf(step, isLast && trace.end === 'blocked' ? blockedCalls(top, step.number) : []));
    showTerm(step, top);
    showTimeline(shown, this.index, this.lanes);
    showOutput(past);
    showKills(past);
    showSites(past);
    showRule(step);
  }

  /** @param {Step} step */
  showPosition(step) {
    const position = `Step ${step.number} of ${this.run.steps.length - 1}`;
    const folded = this.index === 0 ? 0 : step.number - this.run.shown[this.index - 1].number - 1;
    byId('position').textContent = `${position}, at ${step.time} ms`;
    byId('folded').textContent = folded > 0 ? `after ${counted(folded, 'step')} inside the prelude` : '';
    this.slider.value = String(this.index);
    this.slider.setAttribute('aria-valuetext', position);
  }
}

new Viewer();
