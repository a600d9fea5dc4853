/**
 * xterm.js makes style sheets and `style` attributes, which the content policy forbids. This gives the first the
 * policy's nonce, and sets the second through the style object, so that the policy needs no 'unsafe-inline'.
 */
export function allowXtermStyles(): void {
  const nonce = document.querySelector('link')?.nonce ?? '';
  const createElement = document.createElement.bind(document);
  document.createElement = (tag: string): HTMLElement => {
    const element = createElement(tag);
    if (tag === 'style') element.nonce = nonce;
    return element;
  };
  HTMLSpanElement.prototype.setAttribute = function (name, value) {
    if (name === 'style') this.style.cssText = value;
    else Element.prototype.setAttribute.call(this, name, value);
  };
}
