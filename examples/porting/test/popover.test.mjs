import { expect, fixture, oneEvent } from '@open-wc/testing';

it('a popover opens and closes', async () => {
  const menu = await fixture('<div></div>');
  menu.popover = 'manual';
  menu.showPopover();
  expect(menu).to.have.attribute('popover', 'manual');
  expect(menu.matches(':popover-open')).to.equal(true);
  expect((await oneEvent(menu, 'toggle')).newState).to.equal('open');
  menu.hidePopover();
  expect(menu.matches(':popover-open')).to.equal(false);
});

it('a listener keeps a popover shut', async () => {
  const menu = await fixture('<div popover></div>');
  menu.addEventListener('beforetoggle', (event) => event.preventDefault(), { once: true });
  expect([menu.togglePopover(), menu.togglePopover()]).to.eql([false, true]);
});
