import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const PAGES = [
  'README.md',
  'bench/README.md',
  ...readdirSync(`${ROOT}docs`, { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
].map((path) => ({ path, text: readFileSync(ROOT + path, 'utf8') }));

/** The manual's code blocks in one language, each named by its page and its number there. */
export function samplesIn(language) {
  return PAGES.flatMap(({ path, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code], index) => ({
      name: `${path.replace(/^docs\/|\.md$/g, '')}-${index + 1}`,
      code,
    })),
  );
}
