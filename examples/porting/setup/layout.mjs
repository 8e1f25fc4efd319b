// In place of layout: each element that is displayed has the same box, and any other has none.
const BOX = { x: 100, y: 100, width: 100, height: 20 };
const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode?.host;

const isHidden = (element) =>
  element.hasAttribute('hidden') ||
  (element.localName === 'dialog' && !element.hasAttribute('open')) ||
  (element.hasAttribute('popover') && !element.matches(':popover-open')) ||
  getComputedStyle(element).display === 'none';

function isDisplayed(element) {
  for (let each = element; each; each = parentOf(each)) {
    if (isHidden(each)) return false;
  }
  return element.isConnected;
}

const boxOf = (element) => (isDisplayed(element) ? BOX : NO_BOX);

let lastMeasured;

Object.assign(Element.prototype, {
  checkVisibility({ visibilityProperty, checkVisibilityCSS } = {}) {
    const isAsked = visibilityProperty || checkVisibilityCSS;
    return isDisplayed(this) && !(isAsked && getComputedStyle(this).visibility === 'hidden');
  },
  getBoundingClientRect() {
    lastMeasured = this;
    const { x, y, width, height } = boxOf(this);
    return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
  },
  getClientRects() {
    return isDisplayed(this) ? [this.getBoundingClientRect()] : [];
  },
});

for (const [name, side] of Object.entries({ offsetWidth: 'width', offsetHeight: 'height' })) {
  Object.defineProperty(HTMLElement.prototype, name, {
    configurable: true,
    get() {
      return boxOf(this)[side];
    },
  });
}

/** A test measures an element to aim the mouse at it, so a point in the box means that element. */
export function elementAt(x, y) {
  const isInBox = x >= BOX.x && x < BOX.x + BOX.width && y >= BOX.y && y < BOX.y + BOX.height;
  return isInBox && lastMeasured?.isConnected ? lastMeasured : document.body;
}
