import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseGuide, parseReference } from './documents';
import { renderMarkdown } from './markdown';
import { inSource, REPOSITORY } from './paths';

const PAGE = inSource('content/components/data-display/tag/index.md');
const GUIDE = path.join(REPOSITORY, 'docs/tags.md');
const render = (markdown) => renderMarkdown(markdown, GUIDE, new Map([[PAGE, '/components/tag/']]));
const htmlOf = (markdown) => render(markdown).blocks[0].html;

describe('front matter', () => {
  it('gives the address, the group and the exports', () => {
    const text = '---\ntitle: "Tag"\nsummary: A `Tag`: small.\ndocuments: Tag,\n  @lamella/system#Box\n---\nText';
    expect(parseReference(PAGE, text, 'components')).toMatchObject({
      url: '/components/tag/',
      group: 'Data display',
      title: 'Tag',
      summary: 'A Tag: small.',
      markdown: 'Text',
      documents: [
        { module: '@lamella/material', name: 'Tag' },
        { module: '@lamella/system', name: 'Box' },
      ],
    });
  });

  it('names the file that lacks something', () => {
    expect(() => parseReference(PAGE, '---\ntitle: Tag\n---\n', 'hooks')).toThrow('tag/index.md has no summary');
    expect(() => parseGuide(GUIDE, 'Text', 'More')).toThrow('docs/tags.md has no title');
    expect(() => render('[A demo](./Nope.tsx)')).toThrow(
      'docs/tags.md shows the demo docs/Nope.tsx, which does not exist',
    );
  });
});

describe('Markdown', () => {
  it('gives headings the ids that GitHub does', () => {
    const { headings } = render("## `sx` and the theme's keys\n\n## Keyboard\n\n### Keyboard");
    expect(headings.map(({ id }) => id)).toEqual(['sx-and-the-themes-keys', 'keyboard', 'keyboard-1']);
  });

  it('turns links to pages into addresses, and links to other files into paths', () => {
    expect(htmlOf('A [tag](../apps/docs/src/content/components/data-display/tag/index.md#api)')).toContain(
      'href="/components/tag/#api"',
    );
    expect(htmlOf('The [terms](../LICENSE)')).toContain('terms (<code>LICENSE</code>)');
  });

  it('keeps tags as text, in prose and in code', () => {
    expect(htmlOf('A <Button> and <kbd>Tab</kbd>')).toContain('A &lt;Button&gt; and <kbd>Tab</kbd>');
    for (const source of [
      '<script>a<b</script>',
      'A <code><img src=x</code>',
      '```tsx\n<script />\n```',
      '```nope\n<script>\n```',
    ]) {
      expect(htmlOf(source)).not.toMatch(/<(script|img)/);
    }
  });
});
