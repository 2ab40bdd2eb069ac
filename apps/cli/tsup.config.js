/**
 * Node parses all of a file before it starts, so `vcsp assign` with its sheet libraries is a file of its
 * own, and the zip library another. Each is loaded only by a run that needs it.
 */
import { programs } from '@vcsp/presets/tsup';

const ZIP = '../../packages/formats/node_modules/@zip.js/zip.js/lib/zip-core-custom.js';

/** Leaves out the imports that match. Each becomes a `require` of the path, if one is given. */
function apart(filter, path) {
  return {
    name: 'apart',
    setup(build) {
      build.initialOptions.supported = { 'dynamic-import': false };
      build.onResolve({ filter }, () => ({ path, external: true }));
    },
  };
}

export default [
  {
    ...programs({
      'all-commands': 'src/start/all-commands.ts',
      'solve-alone': 'src/start/solve-alone.ts',
      vcsp: 'src/start/vcsp.ts',
      'warm-up': 'src/start/warm-up.ts',
    }),
    clean: ['!assign.cjs', '!zip.cjs'],
    minify: true,
    onSuccess: 'node dist/warm-up.cjs',
    // No other command reaches the last two. Followed, they would have all they import wrapped to load late.
    esbuildPlugins: [apart(/^\.\/assign$/, './assign.cjs'), apart(/^\.\/(assemble|write-xlsx)$/)],
  },
  {
    ...programs({ assign: 'src/commands/assign/assign.ts', zip: ZIP }),
    clean: false,
    minifyWhitespace: true,
    esbuildPlugins: [apart(/^@zip\.js\//, './zip.cjs')],
  },
];
