// Run in a program's folder after its build. The licences of the packages that it bundles ask that
// their text goes with it, so this gathers those of all that it depends on.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const notices = new Map();

function visit(from, dependencies = {}) {
  for (const name of Object.keys(dependencies)) {
    const places = createRequire(resolve(from, 'package.json')).resolve.paths(name);
    const folder = realpathSync(places.map((place) => join(place, name)).find(existsSync));
    const manifest = manifestOf(folder);
    if (!name.startsWith('@vcsp/')) {
      const texts = readdirSync(folder)
        .filter((file) => /^licen[cs]e/i.test(file))
        .map((file) => readFileSync(join(folder, file), 'utf8'));
      notices.set(
        folder,
        [`== ${name} ${manifest.version} (${manifest.license})\n`, ...texts].join('\n'),
      );
    }
    visit(folder, manifest.dependencies);
  }
}

visit('.', manifestOf('.').devDependencies);
writeFileSync('dist/third-party.txt', [...notices.values()].sort().join('\n'));
