import { expect, fixture } from '@open-wc/testing';

it('part is a list of tokens', async () => {
  const element = await fixture('<div part="base"></div>');
  element.part.add('checked');
  expect(element).to.have.attribute('part', 'base checked');
  expect(element.part.contains('base')).to.equal(true);
  expect([...element.part]).to.eql(['base', 'checked']);
});
