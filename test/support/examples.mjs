// The code blocks of the README and the docs.
import fs from 'node:fs';

export const PAGES = [
  'README.md',
  ...fs
    .readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A block whose first line is a comment with a file's name is that `file`. */
export const blocks = PAGES.flatMap((page) =>
  [...fs.readFileSync(page, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(
    ([, language, code]) => ({
      page,
      language,
      code,
      file: /^\/\/ ([\w.-]+\.m?js)\n/.exec(code)?.[1],
    }),
  ),
);

export const filesOfDocs = Object.fromEntries(
  blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]),
);
