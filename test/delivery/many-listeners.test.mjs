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
  const upTo = (count) => [...Array(count).keys()];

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
