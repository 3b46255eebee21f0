import StyleDictionary from 'style-dictionary';
import type { DesignTokens } from 'style-dictionary/types';
import type { InputFile } from '../src/core/formats/input/input-file';
import { readTokens } from '../src/core/formats/read/read-tokens';
import { modeCombinations } from '../src/core/model/tokens/mode-combinations';
import { TokenResolver } from '../src/core/model/tokens/resolve-token';
import type { TokenValue } from '../src/core/model/tokens/token-value';
import { loadCase } from '../test/corpus/corpus';
import {
  resolveStripped,
  stripPrimerConventions,
} from '../test/corpus/terrazzo';
import { medians, time } from './measure';
import { report, show } from './report';
import { plainTokens, themedTokens } from './token-texts';

const WARM_UPS = 2;

/** Goes from files in memory to resolved values, and counts those. */
type Resolve = (files: InputFile[]) => number | Promise<number>;

const lockstep: Resolve = (files) => {
  const { tokens: set } = readTokens(files);
  const resolver = new TokenResolver(set);
  const tables = modeCombinations(set.collections).map((modes) => {
    const values = new Map<string, TokenValue>();
    for (const token of set.tokens.values()) {
      const own = resolver.definition(token, modes, false);
      const value = resolver.resolve(own?.value, modes);
      if (value) values.set(token.path, value);
    }
    return values;
  });
  return tables.reduce((sum, { size }) => sum + size, 0);
};

/** With its linter off. */
const terrazzo: Resolve = async (files) => {
  const combinations = await resolveStripped(files);
  return combinations.reduce(
    (sum, { tokens }) => sum + Object.keys(tokens).length,
    0,
  );
};

/** With no transforms, so it leaves as text the colours that Lockstep parses. */
const styleDictionary: Resolve = async (files) => {
  const decoder = new TextDecoder();
  const tokens: DesignTokens = Object.assign(
    {},
    ...files.map(({ bytes }) => JSON.parse(decoder.decode(bytes))),
  );
  const dictionary = new StyleDictionary({ tokens, platforms: { plain: {} } });
  const { allTokens } = await dictionary.getPlatformTokens('plain');
  return allTokens.filter(({ $value }) => !$value.startsWith('{')).length;
};

async function race(
  work: string,
  files: InputFile[],
  [name, baseline]: [string, Resolve],
  atLeast: number,
): Promise<void> {
  let count = 0;
  for (let run = 0; run < WARM_UPS; run++) {
    count = await lockstep(files);
    const expected = await baseline(files);
    if (count === 0 || count !== expected) {
      throw new Error(`Lockstep resolved ${count} values, ${name} ${expected}`);
    }
  }
  const { ours, theirs } = await medians(async () => ({
    ours: await time(() => lockstep(files)),
    theirs: await time(() => baseline(files)),
  }));
  const detail = `${show(ours)} ms; ${name} ${show(theirs)} ms; ${show(count)} values each`;
  report(work, { value: theirs / ours, unit: 'x faster', atLeast, detail });
}

async function growth(few: number, many: number): Promise<void> {
  const [small, large] = [few, many].map((count) => {
    const files = themedTokens(count);
    return (): void => {
      const { tokens, findings } = readTokens(files);
      if (tokens.tokens.size !== count || findings.length > 0) {
        throw new Error(`The ${count} generated tokens were not read cleanly`);
      }
    };
  });
  for (let run = 0; run < WARM_UPS; run++) [small, large].forEach((f) => f());
  const { short, long } = await medians(async () => ({
    short: await time(small),
    long: await time(large),
  }));
  report(`Read ${show(many)} tokens in 4 modes, per token`, {
    value: long / many / (short / few),
    unit: 'x',
    atMost: 1.5,
    detail: `${show(long)} ms; ${show(few)} tokens ${show(short)} ms`,
  });
}

if (process.env.TOKEN_CORPUS) {
  // Terrazzo ignores Primer's own conventions, so neither side is given them.
  const files = stripPrimerConventions(loadCase('dtcg-resolver/github-primer'));
  const work = 'Read and resolve Primer, 12 combinations';
  await race(work, files, ['Terrazzo', terrazzo], 20);
} else {
  console.log('  skipped  Primer against Terrazzo: TOKEN_CORPUS is not set.');
}
await race(
  'Read and resolve 20,000 tokens',
  plainTokens(20_000),
  ['Style Dictionary', styleDictionary],
  10,
);
await growth(5_000, 50_000);
