import { defineCE, expect, fixture } from '@open-wc/testing';

const tag = defineCE(
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
  },
);

async function mountField() {
  const form = await fixture(`<form><${tag} name="size"></${tag}></form>`);
  return { form, field: form.firstChild, internals: form.firstChild.internals };
}

it('a field gives its value to the form', async () => {
  const { form, internals } = await mountField();
  internals.setFormValue('large');
  expect(new FormData(form).get('size')).to.equal('large');
});

it('a field takes on the validity of an input', async () => {
  const { internals } = await mountField();
  const input = Object.assign(document.createElement('input'), { required: true });
  internals.setValidity(input.validity, 'Choose a size.');
  expect(internals.validity.valueMissing).to.equal(true);
});

it('an invalid field makes its form invalid', async () => {
  const { form, internals } = await mountField();
  internals.setValidity({ valueMissing: true }, 'Choose a size.');
  expect([form.checkValidity(), form.reportValidity()]).to.eql([false, false]);
});

it("a field is among its form's elements", async () => {
  const { form, field } = await mountField();
  expect([...form.elements].includes(field)).to.equal(true);
});
