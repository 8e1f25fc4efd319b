// Runs the examples. Each `// prints …` comment in one is a line that it must log, in that order.
// The files of the recipes for test runners are run by package.test.mjs.
import chai from 'chai';
import { build } from 'esbuild';
import { blocks } from '../support/examples.mjs';
import { describeInChromiums } from '../support/harness.mjs';

const { assert } = chai;

const CAPTURE = 'printed = []; console.log = (...parts) => printed.push(parts.join(" "))';
const linesAfter = (word, code) =>
  [...code.matchAll(new RegExp(`// ${word} (.*)`, 'g'))].map((match) => match[1]);

describeInChromiums('the examples', (browser, engine) => {
  async function printedBy(scripts, body) {
    await browser.open([CAPTURE, ...scripts], body);
    assert.deepEqual(browser.errors, []);
    return browser.evaluate(
      () => new Promise((resolve) => setTimeout(() => resolve(window.printed))),
    );
  }
  async function inBody(contents) {
    const options = {
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      write: false,
      target: 'chrome64',
    };
    return `<script>${(await build(options)).outputFiles[0].text}</script>`;
  }

  blocks.forEach(({ page, language, code, file }, index) => {
    // package.test.mjs gives the one that loads lazily to a bundler.
    if (language === 'js' && !file && !code.includes('await import')) {
      it(`block ${index}, in ${page}`, async () => {
        assert.deepEqual(await printedBy([], await inBody(code)), linesAfter('prints', code));
        const unaided = /Without the polyfill, Chromium 64 logs (.*)\./.exec(code)?.[1];
        if (!unaided || engine !== 'chromium64') return;
        assert.deepEqual(
          await printedBy([], await inBody(code.replace("import 'shadow-retarget';", ''))),
          unaided.split(', then '),
        );
      });
    } else if (language === 'html' && !code.includes('https:')) {
      it(`block ${index}, in ${page}`, async () => {
        const tags = code
          .replace(/"[^"]*(shadow-retarget(\.native)?\.min\.js)"/g, '"/dist/$1"')
          .replaceAll('"node_modules', '"/node_modules');
        const usesShadyDom = code.includes('webcomponents');
        const lines = tags.trim().split('\n');
        // The recipe for ShadyDOM says that either order works.
        for (const scripts of usesShadyDom ? [lines, [...lines].reverse()] : [[tags]]) {
          await printedBy(['ShadyDOM = { force: true }', ...scripts]);
          const repairs = await browser.evaluate(() => window.ShadowRetarget.install().repairs);
          assert.isNotEmpty(repairs);
          assert.equal(repairs.includes('retargeting'), usesShadyDom);
        }
      });
    }
  });
});
