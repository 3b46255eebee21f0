import { describe, expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { plain, typed } from '../../../token-files';

const scoped = (scopes) => ({ $extensions: { 'com.figma.scopes': scopes } });

describe('metadata', () => {
  it('leaves alone what the token is silent about', async () => {
    const figma = await openSession();
    await figma.push(plain({ a: 1 }));
    Object.assign(figma.variable('a'), {
      hiddenFromPublishing: true,
      scopes: ['GAP'],
      description: 'Mine',
    });
    await figma.push(plain({ a: 2 }));
    expect(figma.record('a')).toMatchObject({
      hiddenFromPublishing: true,
      scopes: ['GAP'],
      description: 'Mine',
    });
  });

  it.each([false, true])(
    'compares as Figma stores it (escaping: %s)',
    async (escapeDescriptions) => {
      const figma = await openSession({ escapeDescriptions });
      const $extensions = {
        'com.figma.scopes': ['GAP', 'CORNER_RADIUS'],
        'com.figma.codeSyntax': { WEB: 'var(--a)' },
        'com.figma.hiddenFromPublishing': true,
      };
      const files = plain({
        a: typed('number', 1, {
          $description: ' Tom & <Jo>\r\nok ',
          $extensions,
        }),
      });
      await figma.push(files);
      expect(figma.record('a')).toMatchObject({
        codeSyntax: { WEB: 'var(--a)' },
        hiddenFromPublishing: true,
      });
      expect(await figma.push(files)).toMatchObject({
        writes: 0,
        rows: [{ status: 'unchanged' }],
      });
    },
  );

  it('leaves out a scope that Figma would refuse', async () => {
    const figma = await openSession();
    const { codes } = await figma.push(
      plain({ a: typed('color', '#000', scoped(['GAP', 'TEXT_FILL'])) }),
    );
    expect(codes).toEqual(['SCOPE_REFUSED']);
    expect(figma.record('a').scopes).toEqual(['TEXT_FILL']);
  });
});
