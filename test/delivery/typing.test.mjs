// Real typing in a shadow tree. Old Chromium lets that `input` out by itself.
/* global scene */
import { describeScenes } from '../support/with-and-without.mjs';

describeScenes(
  'a letter that is typed',
  ({ assertKept }) => {
    for (const tree of ['h{input}', 'h{k{input}}', 'h[input]']) {
      it(`in ${tree} is one input outside`, () => {
        function listen({ input, log, names }) {
          document.addEventListener('input', ({ target }) => log.push(names([target])));
          input.focus();
        }
        async function drive({ browser }) {
          await browser.press('a', 65, 'a');
          await browser.evaluate(() => scene.log.push(scene.input.value));
        }
        return assertKept({ tree, listen, drive }, ['h', 'a']);
      });
    }
  },
  ['chromium56', 'chromium64', 'chromium70'].map((engine) => ({ engine })),
);
