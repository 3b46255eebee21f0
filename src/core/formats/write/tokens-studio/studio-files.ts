import type { Finding } from '../../../model/findings/finding';
import { targetsOfToken } from '../../../model/tokens/mode-combinations';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { TokenSet } from '../../../model/tokens/token-set';
import { jsonText, setLeaf, type Json } from '../../output/json-text';
import type { Output } from '../../output/writer';
import type { StudioTokens } from './studio-token';
import { themeGroups, themeList, type ThemeGroup } from './theme-groups';

/** The sets, `$themes.json` and `$metadata.json`. The collections are in resolution order. */
export function studioFiles(set: TokenSet, spelling: StudioTokens): Output {
  const { resolver } = spelling;
  const referred = new Set(
    [...set.tokens.values()].flatMap((token) => targetsOfToken(token, set)),
  );
  const findings: Finding[] = [];
  const groups = themeGroups(set);
  const { themes, buildingOnDefault } = themeList(groups);

  function setText({ name, members }: ThemeGroup, mode: string): string {
    const root = new Map<string, Json>();
    const modes = new Map([[name, mode]]);
    for (const { token, level } of members) {
      let entry = level.values.get(mode);
      if (entry?.kind === 'variation') continue;
      // A gap stays one, unless a reference would break on it or it shows a value anyway.
      const isFilled =
        referred.has(token) ||
        token.fallbackReason ||
        buildingOnDefault.has(name);
      if (!entry && isFilled) {
        const filler = resolver.filler(token, mode, level.values);
        entry =
          filler?.kind === 'variation'
            ? resolver.definition({ ...token, ...filler }, modes)
            : filler;
        const cause =
          'Tokens Studio has no fallbacks, so a mode without a value gets the one that Figma shows there.';
        const message = `${token.path} has no value of its own in ${mode}. ${cause}`;
        findings.push({
          ...tokenFinding(
            token,
            'APPROXIMATED',
            'warning',
            message,
            undefined,
            cause,
          ),
          mode,
        });
      }
      if (entry)
        setLeaf(root, token.segments, spelling.json(token, entry, modes));
    }
    return jsonText(root);
  }

  const sets = groups.flatMap((group) =>
    group.modes.map((mode, index) => ({
      path: `${group.sets[index]}.json`,
      text: setText(group, mode),
    })),
  );
  const tokenSetOrder = groups.flatMap((group) => group.sets);
  const files = [
    { path: '$themes.json', text: jsonText(themes) },
    { path: '$metadata.json', text: jsonText({ tokenSetOrder }) },
    ...sets,
  ];
  return { files, findings };
}
