// All that is typed or read from the URL reaches the page as `value` or `textContent`, never as HTML.

/** The element of `index.html` that has `id`. */
export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** A new element that holds a text. */
export function element(tag: string, textContent = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}
