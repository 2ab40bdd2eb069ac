import { programs } from '@vcsp/presets/tsup';

/** `vcsp assign` and its sheet libraries are a file of their own, which no other command has to parse. */
const assignApart = {
  name: 'assign-apart',
  setup(build) {
    // `require` loads it sooner than `import` would.
    build.initialOptions.supported = { 'dynamic-import': false };
    build.onResolve({ filter: /^\.\/assign$/ }, () => ({ path: './assign.cjs', external: true }));
    // Nothing else calls these. If they were followed, all that they import would be wrapped to load late.
    build.onResolve({ filter: /^\.\/(assemble|write-xlsx)$/ }, () => ({ external: true }));
  },
};

export default [
  { ...programs(['src/vcsp.ts']), clean: ['!assign.cjs'], esbuildPlugins: [assignApart] },
  { ...programs(['src/assign/assign.ts']), clean: false },
];
