import { createRequire } from 'node:module';
import chai from 'chai';
import { Window } from 'happy-dom';
import { page, ping } from '../model/in-page.mjs';
import { copySources, project, run, scratch } from '../support/outside.mjs';

const folder = scratch();

describe('installed from a git URL', function () {
  // npm installs the tools, to build the package.
  this.timeout(900000);

  it('is built, and retargets', () => {
    const repository = `${folder}/repository`;
    copySources(repository);
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(
      repository,
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '-m',
      'Test',
    );
    project(`${folder}/project`, `git+file://${repository}`, []);

    for (const [type, load] of [
      ['module', "const { isNeeded } = await import('shadow-retarget/needed')"],
      ['commonjs', "const { isNeeded } = require('shadow-retarget/needed')"],
    ]) {
      const program = [`--input-type=${type}`, '-e', `${load}; console.log(isNeeded())`];
      chai.assert.equal(run(`${folder}/project`, process.execPath, ...program), 'false\n');
    }

    const window = new Window();
    chai.assert.isTrue(
      createRequire(`${folder}/project/`)('shadow-retarget/needed').isNeeded(window),
    );
    createRequire(`${folder}/project/`)('shadow-retarget/install').install(window);
    const { a, document, log, names } = page('h{a}', window);
    document.addEventListener('ping', (event) => log.push(names([event.target])));
    a.dispatchEvent(ping(window));
    chai.assert.deepEqual(log, ['h']);
  });
});
