import { describe, expect, it } from 'vitest';
import { correctionsOf } from '../../src/core/features/understanding/corrections';
import { offerFindings } from '../../src/core/features/understanding/offer';
import { textFile } from '../../src/core/formats/input/input-file';
import { caseFiles } from '../cases';
import { load, push } from '../core/features/understanding/load';
import { openSession } from '../figma-session';
import { fixture } from './releases';

/** By case: a variable that the release made, and what it stands for in today's reading. */
const CASES = {
  'modes-as-groups': ['schemes/light/primary', 'primary'],
  'collection-dot-mode-files': ['ink', 'ink'],
  'lukas-modes': ['theme/day/page', 'page'],
  'bruecke-modes-dropped': ['Theme/page', 'page'],
  'sd-layers-as-modes': ['palette/snow', 'palette/snow'],
  'root-build-output': ['space/m', 'space/m'],
  'ungrouped-themes': ['gap', 'gap'],
};

describe.each(Object.entries(CASES))(
  '%s, as the release synced it',
  (name, [before, after]) => {
    async function open() {
      const figma = await openSession(
        {},
        fixture('e3ad7f4', `readings/${name}`),
      );
      const files = await caseFiles(`reading/${name}`);
      return {
        figma,
        files,
        id: figma.id(before),
        ...(await load(figma, files)),
      };
    }

    /** The variable is renamed, or else leads to the new one. */
    function expectFollows(figma, id: string) {
      const now = figma
        .variables()
        .find((one) => one.name === after && !one.hiddenFromPublishing).id;
      const values = Object.values(figma.file.variables.get(id).valuesByMode);
      if (id !== now)
        expect(values).toEqual(
          values.map(() => ({ type: 'VARIABLE_ALIAS', id: now })),
        );
    }

    it('stays as it is, with an offer', async () => {
      const { offer, push } = await open();
      expect(offer).toBeDefined();
      expect(await push()).toMatchObject({ writes: 0, questions: [] });
    });

    it('keeps layers bound when the offer is taken, and makes it no more', async () => {
      const { figma, files, id, offer, pushCorrected } = await open();
      expect((await pushCorrected(correctionsOf(offer))).questions).toEqual([]);
      expectFollows(figma, id);
      const again = await load(figma, files);
      expect([again.offer, (await again.push()).writes]).toEqual([
        undefined,
        0,
      ]);
    });

    it('is rearranged by the config that the finding gives', async () => {
      const { figma, files, id, reading, offer } = await open();
      const [{ code, message }] = offerFindings(reading, offer);
      expect(code).toBe('EARLIER_READING');
      const config = message.slice(message.indexOf('{'));
      const stated = [
        ...files,
        textFile(`${name}/lockstep.config.json`, config),
      ];
      const loaded = await load(figma, stated);
      expect(loaded.offer).toBeUndefined();
      expect(
        loaded.reading.tokens.collections.map(({ modes }) => modes),
      ).toEqual(offer.tokens.collections.map(({ modes }) => modes));
      await loaded.push();
      expectFollows(figma, id);
      expect((await push(figma, stated)).writes).toBe(0);
    });
  },
);
