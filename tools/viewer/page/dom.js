// Builds elements. Text only ever enters the page as text nodes, so a program's text cannot become markup.

/** @typedef {Node | string} Content */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} tag @param {string} className @param {Content[]} content */
function element(tag, className, ...content) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...content);
  return made;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {Content[]} content */
function shape(tag, attributes, ...content) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...content);
  return made;
}

/**
 * A template tag for prose, in which each string that is put in is code.
 * @param {TemplateStringsArray} prose
 * @param {(Content | number)[]} insertions
 */
function words(prose, ...insertions) {
  const fragment = new DocumentFragment();
  fragment.append(prose[0]);
  insertions.forEach((item, i) => {
    const shown = typeof item === 'number' ? String(item) : item;
    fragment.append(typeof item === 'string' ? element('code', '', item) : shown, prose[i + 1]);
  });
  return fragment;
}

/** @param {string} text */
function plain(text) {
  return new Text(text);
}

/** @param {number} count @param {string} one @param {string} [many] */
function counted(count, one, many = `${one}s`) {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** @param {string} text @param {number} longest */
function abridged(text, longest) {
  const characters = [...text.slice(0, 2 * longest + 1)];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}

/**
 * Scrolls a pane, and not the page, until the targets show; or, if they do not fit, the active one.
 * @param {HTMLElement} pane
 * @param {NodeListOf<Element>} targets In the order of the page.
 */
function reveal(pane, targets) {
  if (targets.length === 0) return;
  const frame = pane.getBoundingClientRect();
  const active = ([...targets].find((each) => each.matches('.active')) ?? targets[0]).getBoundingClientRect();
  const all = {
    top: targets[0].getBoundingClientRect().top,
    bottom: targets[targets.length - 1].getBoundingClientRect().bottom,
  };
  const {top, bottom} = all.bottom - all.top < pane.clientHeight ? all : active;
  if (top < frame.top || bottom > frame.top + pane.clientHeight) {
    pane.scrollTop += top - frame.top - Math.max(0, pane.clientHeight - (bottom - top)) / 2;
  }
  pane.scrollLeft += active.left - frame.left - frame.width / 2;
}

/**
 * At most `count` of the items, around the one at `index`.
 * @template T
 * @param {T[]} items @param {number} index @param {number} count
 */
function windowOn(items, index, count) {
  const before = Math.max(0, Math.min(index - Math.floor(count / 2), items.length - count));
  const shown = items.slice(before, before + count);
  return {shown, before, after: items.length - before - shown.length};
}
