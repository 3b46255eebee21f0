import * as z from 'zod';
import { checkFiles } from '../../core/features/contract/check-files';
import { layerFinder } from '../../core/features/contract/rules/token-layers';
import type { Finding } from '../../core/model/findings/finding';
import { chooseModes } from '../../core/features/query/choose-modes';
import { nearestTokens } from '../../core/features/query/nearest-tokens';
import { searchTokens } from '../../core/features/query/token-entry';
import { traceToken } from '../../core/features/query/trace-token';
import type { ReadInputs } from '../io/load-inputs';
import {
  cursorParam as cursor,
  limitParam,
  listing,
  pageOf,
  tokenListing,
} from './page';
import { tool, type Tool } from './toolbox';
import { causeEntries } from './cause-entries';
import { wholeReading } from './whole-reading';

const annotations = { readOnlyHint: true };

/** How many items a call without a limit gets, if they fit. */
const USUAL = { search: 25, nearest: 5, check: 50 };

const modes = z
  .array(z.string())
  .default([])
  .describe(
    'Mode names such as ["dark"], or "collection:mode". Others are at their defaults.',
  );

const isError = ({ severity }: Finding): boolean => severity === 'error';

/** The tools that need only the repository's files. */
export function tokenTools(read: () => Promise<ReadInputs>): Tool[] {
  return [
    tool({
      name: 'search_tokens',
      description: 'Find design tokens by words in their path or description.',
      input: z.object({
        query: z.string(),
        type: z.string().optional().describe('Such as color or dimension.'),
        limit: limitParam(USUAL.search),
        cursor,
      }),
      annotations,
      async answer(call) {
        const { tokens: set } = wholeReading(await read());
        const all = searchTokens(set, call.query, call.type);
        const { items, more } = pageOf(tokenListing(all, set), call, {
          usual: USUAL.search,
        });
        return { total: all.length, tokens: items, ...more };
      },
    }),

    tool({
      name: 'resolve_token',
      description:
        "Give one token's value in some modes, and the aliases that lead to it.",
      input: z.object({ path: z.string(), modes }),
      annotations,
      async answer(call) {
        const { tokens: set } = wholeReading(await read());
        return traceToken(set, call.path, chooseModes(set, call.modes));
      },
    }),

    tool({
      name: 'nearest_token',
      description:
        'Find the tokens nearest to a raw colour, length, duration or number, to use instead of it.',
      input: z.object({
        value: z.string().describe('Such as #0066cc, 12px or 200ms.'),
        modes,
        limit: limitParam(USUAL.nearest),
        cursor,
      }),
      annotations,
      async answer(call) {
        const {
          tokens: set,
          config,
          configFolder,
        } = wholeReading(await read());
        const all = nearestTokens(set, call.value, {
          modes: chooseModes(set, call.modes),
          remBase: config.remBase,
          layerOf: layerFinder(config, configFolder),
        });
        const { items, more } = pageOf(listing(all), call, {
          usual: USUAL.nearest,
        });
        return { tokens: items, ...more };
      },
    }),

    tool({
      name: 'check_contract',
      description:
        "Check the token files against the contract's rules. Errors come first.",
      input: z.object({
        by_cause: z
          .boolean()
          .optional()
          .describe(
            'List each cause once, with its count, and not every place. Best for a first look.',
          ),
        limit: limitParam(USUAL.check),
        cursor,
      }),
      annotations,
      async answer(call) {
        const { files, reading, locate } = await read();
        const found = locate(checkFiles(files, reading));
        const errors = found.filter(isError);
        const all = [...errors, ...found.filter((each) => !isError(each))];
        const entries = call.by_cause ? causeEntries(all) : all;
        const { items, more } = pageOf(listing(entries), call, {
          usual: USUAL.check,
        });
        const counts = { total: all.length, errors: errors.length };
        return { ...counts, findings: items, ...more };
      },
    }),
  ];
}
