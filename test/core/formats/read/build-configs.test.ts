import { describe, expect, it } from 'vitest';
import { FileSet } from '../../../../src/core/formats/input/file-set';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { FileContents } from '../../../../src/core/formats/input/file-contents';
import { findConfigs } from '../../../../src/core/formats/read/style-dictionary/find-configs';

function configsIn(texts: Record<string, string>) {
  const input = Object.entries({ 'tokens/a.json': '{}', ...texts }).map(
    ([path, text]) => textFile(`repo/${path}`, text),
  );
  const files = new FileSet(new FileContents(input));
  return findConfigs({ files, candidates: files.paths });
}

describe('Style Dictionary configs', () => {
  it('gives the globs, outputs and unit of one in JSON', () => {
    const config = {
      include: ['base/*.json'],
      source: ['./tokens/**/*.json'],
      platforms: { css: { transformGroup: 'css', buildPath: 'out/css/' } },
    };
    expect(configsIn({ 'config.json': JSON.stringify(config) })).toEqual([
      {
        file: 'repo/config.json',
        folder: 'repo',
        include: ['base/*.json'],
        source: ['tokens/**/*.json'],
        isExact: true,
        buildPaths: ['out/css/'],
        bareSize: 'rem',
      },
    ]);
  });

  it('follows the constants of a build script, which is run from its package', () => {
    const script = `
      import StyleDictionary from 'style-dictionary';
      const folder = 'tokens';
      const platforms = { web: { transforms: ['size/px'], buildPath: 'lib/' } };
      await new StyleDictionary({ source: [folder + '/*.json'], platforms }).buildAllPlatforms();`;
    expect(configsIn({ 'scripts/build.mjs': script })).toMatchObject([
      {
        folder: 'repo',
        source: ['tokens/*.json'],
        isExact: true,
        buildPaths: ['lib/'],
        bareSize: 'px',
      },
    ]);
  });

  it('puts a star for what only the running script knows', () => {
    const script = `['a', 'b'].forEach((brand) => require('style-dictionary').extend({
      source: [\`tokens/\${brand}.json\`, ...more()],
      platforms: { css: { buildPath: \`build/\${brand}/\` } },
    }));`;
    expect(configsIn({ 'build.js': script })).toMatchObject([
      { source: ['tokens/*.json'], isExact: false, buildPaths: ['build/*/'] },
    ]);
  });

  it("finds none in another tool's config, or in a broken one", () => {
    const texts = {
      'config.json': '{ "source": "a", "note": "platforms" }',
      'sd.config.js': 'export default { source: [], platforms: {',
    };
    expect(configsIn(texts)).toEqual([]);
  });
});
