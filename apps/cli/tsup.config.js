import { programs } from '@vcsp/presets/tsup';

/** `vcsp assign` and its sheet libraries are a file of their own, which no other command has to parse. */
const assignApart = {
  name: 'assign-apart',
  setup(build) {
    // `require` loads it sooner than `import` would.
    build.initialOptions.supported = { 'dynamic-import': false };
    build.onResolve({ filter: /^\.\/assign$/ }, () => ({ path: './assign.cjs', external: true }));
  },
};

export default {
  ...programs({ vcsp: 'src/vcsp.ts', assign: 'src/assign/assign.ts' }),
  esbuildPlugins: [assignApart],
};
