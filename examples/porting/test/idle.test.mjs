import { expect, fixture } from '@open-wc/testing';

it('a panel gets through all that it does to open', async () => {
  const panel = await fixture('<div></div>');
  await document.fonts.ready;
  CSS.registerProperty({ name: '--height', syntax: '*', inherits: false });
  new ResizeObserver(() => {}).observe(panel);
  panel.scrollIntoView();
  expect(matchMedia('(prefers-reduced-motion: reduce)').matches).to.equal(false);
  expect(panel.getAnimations()).to.eql([]);
  await panel.animate({ opacity: [0, 1] }, 1).finished;
});
