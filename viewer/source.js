// The input, with an element for each token.
/* global make, reveal */
/* exported SourceView */

class SourceView {
  /** @param {HTMLElement} container
   * @param {{source: string, firstLine: number, tokens: number[][]}} page */
  constructor(container, { source, firstLine, tokens }) {
    this.container = container;
    this.spans = tokens;
    /** By place in the input, and then one for the end. The tokens of one macro share theirs.
     * @type {HTMLElement[]} */
    this.elements = [];

    // Spans count bytes, and JavaScript's strings do not.
    const bytes = new TextEncoder().encode(source.trimEnd());
    const decoder = new TextDecoder();
    let line = make("div", "");
    const lines = [line];
    let done = 0;
    /** @param {number} end */
    const addPlain = end => decoder.decode(bytes.subarray(done, end)).split("\n").forEach((text, index) => {
      if (index > 0) lines.push(line = make("div", ""));
      line.append(text);
    });

    tokens.forEach(([begin, end], position) => {
      if (begin < done || begin === end) {
        this.elements.push(this.elements[position - 1] ?? make("span", ""));
        return;
      }
      addPlain(begin);
      this.addToken(line, "token", decoder.decode(bytes.subarray(begin, done = end)));
    });
    addPlain(bytes.length);
    this.addToken(line, "token end", "$");
    lines.forEach((each, index) => {
      if (firstLine > 0) each.dataset.line = String(firstLine + index);
      container.append(each);
    });
  }

  /** @param {HTMLElement} line @param {string} className @param {string} text */
  addToken(line, className, text) {
    const element = make("span", className, text);
    element.dataset.position = String(this.elements.length);
    this.elements.push(element);
    line.append(element);
  }

  /** @param {"click"|"mouseover"} type @param {(position: number) => void} handler */
  onToken(type, handler) {
    this.container.addEventListener(type, event => {
      const { position } = /** @type {HTMLElement} */ (event.target).dataset;
      if (position !== undefined) handler(Number(position));
    });
  }

  /** Gives a class to just the tokens at these places.
   * @param {string} className @param {number[]} positions */
  mark(className, positions) {
    this.container.querySelectorAll("." + className).forEach(element => element.classList.remove(className));
    positions.forEach(position => this.elements[position].classList.add(className));
    if (positions.length > 0) reveal(this.container, this.elements[positions[0]]);
  }

  /** @param {number} begin @param {number} end */
  positionsWithin(begin, end) {
    return this.spans.flatMap((span, position) => (begin <= span[0] && span[1] <= end && span[0] < span[1] ? [position] : []));
  }
}
