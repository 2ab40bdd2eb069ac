import { programs } from '@vcsp/presets/tsup';

const ZIP = '../../packages/formats/node_modules/@zip.js/zip.js/lib/zip-core-custom.js';

/** The zip library is a file of its own, so that only a run that meets a workbook has it to parse. */
const zipApart = {
  name: 'zip-apart',
  setup(build) {
    build.onResolve({ filter: /^@zip\.js\// }, () => ({ path: './zip.cjs', external: true }));
  },
};

export default { ...programs({ vcsp: 'src/vcsp.ts', zip: ZIP }), esbuildPlugins: [zipApart] };
