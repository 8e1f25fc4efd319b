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
  const upTo = (count) => [...Array(count).keys()];

  it('reports each error in its place, and goes on', () =>
    assertStandard(
      { tree: 'h{a}', listen: throwInSome },
      upTo(300).map((index) => (index % 50 < 2 ? 'error' : index)),
    ));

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
