// The `formdata` event, by which a component without `ElementInternals` adds its value to a form.
globalThis.FormData = class extends FormData {
  constructor(form, submitter) {
    super(form, submitter);
    form?.dispatchEvent(
      Object.assign(new Event('formdata', { bubbles: true }), { formData: this }),
    );
  }
};
