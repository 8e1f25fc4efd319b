import { expect, fixture } from '@open-wc/testing';

it('a listener adds to the data of a form', async () => {
  const form = await fixture('<form><input name="colour" value="red"></form>');
  form.addEventListener('formdata', ({ formData }) => formData.append('size', 'large'));
  expect(Object.fromEntries(new FormData(form))).to.eql({ colour: 'red', size: 'large' });
});
