import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The comment that esbuild puts before each module, up to the folder of its package. */
const BUNDLED = /^\/\/ (\S*node_modules\/(?:@[^/]+\/)?[^/]+)\//gm;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  return [`== ${name} ${version} (${license})\n`, ...texts].join('\n');
}

/** A tsup plugin. The licences of bundled packages ask that their text goes with them. */
export const licences = {
  name: 'licences',
  buildEnd({ writtenFiles }) {
    const folders = writtenFiles.flatMap(({ name }) =>
      [...readFileSync(name, 'utf8').matchAll(BUNDLED)].map(([, folder]) => folder),
    );
    writeFileSync('dist/third-party.txt', [...new Set(folders)].sort().map(noticeOf).join('\n'));
  },
};
