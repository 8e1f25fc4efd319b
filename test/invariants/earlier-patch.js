// A library that patches `addEventListener` before the polyfill loads. While `window.handsOn` is set,
// that decides what each listener is given in place of its event.
(function (window) {
  var holders = window.EventTarget ? [window.EventTarget.prototype] : [];
  // Old WebKit has the methods on each interface.
  if (!window.EventTarget) holders = [window.Node.prototype, Object.getPrototypeOf(window)];

  function wrapperOf(callback) {
    if (typeof callback !== 'function') return callback;
    if (!callback.wrapper) {
      Object.defineProperty(callback, 'wrapper', {
        value: function (event) {
          return callback.call(this, window.handsOn ? window.handsOn(event, this) : event);
        },
      });
    }
    return callback.wrapper;
  }

  holders.forEach(function (holder) {
    ['addEventListener', 'removeEventListener'].forEach(function (name) {
      var original = holder[name];
      holder[name] = function (type, callback, options) {
        return original.call(this, type, wrapperOf(callback), options);
      };
    });
  });
})(this);
