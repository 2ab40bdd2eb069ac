/** The manual links to examples elsewhere in the repository. On the site, each gets a page. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';

const OUTSIDE_LINK = /\]\((\.\.\/[^)]+)\)/g;
const HIGHLIGHTED = ['js', 'ts', 'json', 'csv'];

interface FilePage {
  readonly params: { readonly file: string };
  readonly content: string;
}

function pageName(path: string): string {
  return basename(path).replaceAll('.', '-');
}

/** A page for each file outside `folder` that the pages in it link to. */
export function filePages(folder: string): FilePage[] {
  const links = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(OUTSIDE_LINK)]);
  return [...new Set(links.map(([, path]) => path))].map((path) => {
    const language = HIGHLIGHTED.find((known) => extname(path) === `.${known}`) ?? 'text';
    const text = readFileSync(join(folder, path), 'utf8');
    return {
      params: { file: pageName(path) },
      content: `# ${basename(path)}\n\n\`\`\`\`${language}\n${text}\`\`\`\`\n`,
    };
  });
}

export function linkToFilePages(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('linked-files', ({ tokens, env }) => {
    if ((env as { relativePath?: string }).relativePath?.includes('/')) return;
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const target = token.attrGet('href');
      if (target?.startsWith('../')) token.attrSet('href', `files/${pageName(target)}.md`);
    }
  });
}
