import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { BASE } from '../src/site/base';
import { linkToFilePages } from '../src/site/linked-files';
import { SIDEBAR } from '../src/site/sidebar';

export default defineConfig({
  title: 'vcsp',
  description: 'An exact solver for valued constraint problems',
  lang: 'en-GB',
  base: BASE,
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: `${BASE}icon.svg` }]],
  // The pages are also read in the repository, so they keep GitHub's anchors and its plain braces.
  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    config: linkToFilePages,
  },
  themeConfig: {
    logo: '/icon.svg',
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'Playground', link: '/playground/', activeMatch: '^/playground/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: SIDEBAR,
    outline: [2, 3],
    search: { provider: 'local' },
  },
  // The search index is one large chunk, which is loaded only for a search.
  vite: { worker: { format: 'es' }, build: { chunkSizeWarningLimit: 2000 } },
});
