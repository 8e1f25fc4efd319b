import { expect, fixture } from '@open-wc/testing';

context("mocha's interface", () => {
  let isReady = false;
  before('get ready', (done) =>
    setTimeout(() => {
      isReady = true;
      done();
    }, 10),
  );

  it('waits for done()', () => expect(isReady).to.equal(true));

  describe('a fixture', () => {
    let element;
    after(() => expect(element.isConnected).to.equal(false));

    it('is removed after its test', async () => {
      element = await fixture('<p>Hello</p>');
      expect(element).dom.to.equal('<p>Hello</p>');
    });
  });
});
