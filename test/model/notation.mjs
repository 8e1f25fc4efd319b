// A notation for trees. Nodes are separated by spaces, and the top ones are children of the body.
//
//   p(a b)     p has the children a and b
//   h{a} h[a]  h hosts an open, or a closed, shadow tree that holds a; its root is called h#
//   ~p         p is not in the document
//   c@x        c asks for the slot named x; slot1=x has that name
//
// A name that is a tag below, with or without digits, makes that element. Any other makes a div.
const TAGS = /^(slot|text|input|button|label|form|details|summary|link)\d*$/;

export const tagOf = (name) => (TAGS.exec(name) || [])[1] || 'div';

export function parse(text) {
  const tokens = text.match(/[~\w@=]+|[{}[\]()]/g) || [];
  let at = 0;
  const group = (open) => {
    if (tokens[at] !== open) return undefined;
    at++;
    const inner = siblings();
    at++;
    return inner;
  };
  function siblings() {
    const nodes = [];
    while (at < tokens.length && /\w/.test(tokens[at])) {
      const [, detached, name, slot, slotName] = /^(~?)(\w+)(?:@(\w+))?(?:=(\w+))?$/.exec(
        tokens[at++],
      );
      const mode = tokens[at] === '[' ? 'closed' : 'open';
      const shadow = group('{') || group('[');
      nodes.push({
        name,
        detached: !!detached,
        slot,
        slotName,
        mode,
        shadow,
        children: group('(') || [],
      });
    }
    return nodes;
  }
  return siblings();
}

export function print(nodes) {
  return nodes
    .map(({ name, detached, slot, slotName, mode, shadow, children }) => {
      const [open, close] = mode === 'closed' ? '[]'.split('') : '{}'.split('');
      return [
        detached ? '~' : '',
        name,
        slot ? `@${slot}` : '',
        slotName ? `=${slotName}` : '',
        shadow ? open + print(shadow) + close : '',
        children.length ? `(${print(children)})` : '',
      ].join('');
    })
    .join(' ');
}

/** Builds the trees in a DOM (see `real-dom.mjs`), and returns every target by name. */
export function build(dom, text) {
  const named = { window: dom.window, document: dom.document, html: dom.html, body: dom.body };
  const tops = [];
  function make(node, parent) {
    const made = (named[node.name] = dom.create(tagOf(node.name), node.name));
    if (node.slot) dom.setAttribute(made, 'slot', node.slot);
    if (node.slotName) dom.setAttribute(made, 'name', node.slotName);
    if (!node.detached) dom.append(parent, made);
    if (parent === dom.body) tops.push(made);
    if (node.shadow) {
      const root = (named[`${node.name}#`] = dom.attachShadow(made, node.mode));
      node.shadow.forEach((child) => make(child, root));
    }
    node.children.forEach((child) => make(child, made));
  }
  parse(text).forEach((node) => make(node, dom.body));
  dom.flush();

  const names = Object.keys(named);
  const targets = names.map((name) => named[name]);
  return {
    named,
    nameOf: (target) =>
      target === null ? 'null' : names[targets.indexOf(target)] || `<${target}>`,
    remove: () => tops.forEach(dom.remove),
  };
}
