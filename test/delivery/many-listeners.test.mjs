// Past a hundred calls in one step, the polyfill makes them in another way, which no page may notice.
import { describeScenes } from '../support/with-and-without.mjs';

describeScenes("a script's event with 300 capture listeners", ({ assertStandard }) => {
  function listen(scene, at, stopper) {
    const { a, log } = scene;
    const heard = [];
    a.addEventListener('ping', () => heard.push('bubble'));
    for (let index = 0; index < 300; index++) {
      const listener = (event) => {
        heard.push(event.currentTarget === scene[at] && index);
        if (index >= 250) event.preventDefault();
        if (index === stopper) event.stopImmediatePropagation();
      };
      scene[at].addEventListener('ping', listener, { capture: true, passive: index < 280 });
    }
    log.push(a.dispatchEvent(new Event('ping', { cancelable: true })), heard);
  }
  function throwInSome({ a, log }) {
    window.onerror = () => log.push('error') > 0;
    for (let index = 0; index < 300; index++) {
      const listener = () => {
        if (index % 50 < 2) throw new Error('thrown on purpose');
        log.push(index);
      };
      a.addEventListener('ping', listener, true);
    }
    a.dispatchEvent(new Event('ping'));
  }
  function stopByPrototype({ a, log }) {
    for (let index = 0; index < 300; index++) {
      const listener = (event) => {
        log.push(index);
        if (index === 150) Event.prototype.stopImmediatePropagation.call(event);
      };
      a.addEventListener('ping', listener, true);
    }
    a.dispatchEvent(new Event('ping'));
  }
  function cancelBeforePassive(scene) {
    const { slot, c, log } = scene;
    for (let index = 0; index < 300; index++) {
      scene['h#'].addEventListener('ping', (event) => index > 200 && event.preventDefault(), true);
    }
    slot.addEventListener('ping', () => log.push('passive'), { capture: true, passive: true });
    log.push(c.dispatchEvent(new Event('ping', { cancelable: true })));
  }
  const upTo = (count) => [...Array(count).keys()];

  it('reports each error in its place, and goes on', () =>
    assertStandard(
      { tree: 'h{a}', listen: throwInSome },
      upTo(300).map((index) => (index % 50 < 2 ? 'error' : index)),
    ));

  it("is stopped by the prototype's method", () =>
    assertStandard({ tree: 'h{a}', listen: stopByPrototype }, upTo(151)));

  it('is cancelled, though a passive listener follows at the next node', () =>
    assertStandard({ tree: 'h{slot}(c)', listen: cancelBeforePassive }, ['passive', false]));

  for (const at of ['a', 'h#']) {
    const scene = (stopper) => ({ tree: 'h{a}', listen, args: [at, stopper] });
    it(`at ${at} reaches each in order`, () =>
      assertStandard(scene(-1), [false, [...upTo(300), 'bubble']]));
    for (const stopper of [50, 99, 100, 270]) {
      it(`at ${at} ends where listener ${stopper} stops it`, () =>
        assertStandard(scene(stopper), [true, upTo(stopper + 1)]));
    }
  }
});
