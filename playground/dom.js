/**
 * The page's element with this id, which must be of this class.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new TypeError(`the page has no ${kind.name} with the id "${id}"`);
  return found;
}

/**
 * A new element. A string among its children is always text, never markup.
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 * @returns {HTMLElement}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * Calls `point` with the index of the token that the pointer moves to or taps, in or under `area`.
 * @param {HTMLElement} area
 * @param {(index: number) => void} point
 */
export function onPointAtToken(area, point) {
  /** @param {MouseEvent} event */
  const listener = ({ clientX, clientY }) => {
    const hits = document.elementsFromPoint(clientX, clientY);
    const index = hits.find((hit) => hit.hasAttribute("data-token"))?.getAttribute("data-token");
    if (index) point(Number(index));
  };
  area.addEventListener("pointermove", listener);
  area.addEventListener("click", listener);
}
