// The reference gives the expected traces for lists and touches, so it is checked itself.
import chai from 'chai';
import { bareJsdom, sample } from '../model/generate.mjs';
import { referenceDom } from '../model/reference-dom.mjs';
import { runScenario } from '../model/scenario.mjs';

describe('the reference DOM', () => {
  it('agrees with jsdom wherever jsdom has an answer', () => {
    const jsdom = bareJsdom();
    const seed = Number(process.env.SEED || 584) + 1;
    for (const scenario of ['standard', 'varied'].flatMap((set) => sample('shadow', set, seed))) {
      chai.assert.deepEqual(
        runScenario(referenceDom(), scenario),
        runScenario(jsdom, scenario),
        JSON.stringify(scenario),
      );
    }
  });
});
