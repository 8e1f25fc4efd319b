// `attachInternals()`, from a polyfill that needs two corrections in happy-dom.
import 'element-internals-polyfill';

const FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
];

// The polyfill copies the flags with `for…in`. In happy-dom's `input.validity` that finds none of
// them, but a private field, on which the polyfill throws.
const { setValidity } = ElementInternals.prototype;
ElementInternals.prototype.setValidity = function (flags, ...rest) {
  const plain = Object.fromEntries(FLAGS.map((name) => [name, Boolean(flags[name])]));
  setValidity.call(this, plain, ...rest);
};

// A form in happy-dom is a proxy, whose members get the object behind it as `this`. The polyfill
// knows only the proxy, so it finds no custom elements in the form. A child leads back to it.
const withProxy = (member) =>
  function () {
    return member.call(this.firstChild?.parentNode ?? this);
  };
const form = HTMLFormElement.prototype;
form.checkValidity = withProxy(form.checkValidity);
form.reportValidity = withProxy(form.reportValidity);
Object.defineProperty(form, 'elements', {
  get: withProxy(Object.getOwnPropertyDescriptor(form, 'elements').get),
});
