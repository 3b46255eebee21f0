import type { JSX } from 'preact';
import type { DriftRow } from '../../../core/features/drift/drift';
import type { NameOffer } from '../../../core/features/drift/name-offers';
import type { Proposal } from '../../../core/features/drift/propose';
import type { Reading } from '../../../core/formats/read/read-tokens';
import type { FoundSource } from '../../../core/formats/read/understanding';
import { UNNAMED_MODE } from '../../../core/model/tokens/token-set';
import { TextButton } from '../../controls/text-button';
import { Banner } from '../../feedback/banner';
import { countOf, showNumber } from '../../wording/count-of';

/** The rest are in the list of changes. */
const NAMES_SHOWN = 3;

interface OffersProps {
  offers: readonly NameOffer[];
  isTaken: boolean;
  /** The naming rule is an error here. */
  fails: boolean;
  /** Absent in a view-only file. */
  onTaken?(isTaken: boolean): void;
}

export function NameOffers({
  offers,
  isTaken,
  fails,
  onTaken,
}: OffersProps): JSX.Element | null {
  const [first, second] = offers;
  if (!first) return null;
  const more = offers.length - NAMES_SHOWN;
  const pairs =
    offers
      .slice(0, NAMES_SHOWN)
      .map(({ name, offered }) => `${name} → ${offered}`)
      .join(', ') + (more > 0 ? ` and ${showNumber(more)} more` : '');
  if (isTaken) {
    return (
      <Banner tone="info" title="Sending this renames in Figma too">
        {pairs}. <TextButton onClick={() => onTaken?.(false)}>Undo</TextButton>
      </Banner>
    );
  }
  const subject = second ? countOf(offers.length, 'name') : `“${first.name}”`;
  const title = offers.every(({ cause }) => cause === 'format')
    ? `The files cannot spell ${subject}`
    : `${subject} ${second ? 'break' : 'breaks'} the repository’s naming rule`;
  return (
    <Banner
      tone={fails ? 'error' : 'warning'}
      title={title}
      actions={
        onTaken && (
          <TextButton onClick={() => onTaken(true)}>
            Use {second ? 'the conforming names' : first.offered}, in Figma too
          </TextButton>
        )
      }
    >
      {(second || !onTaken) && `${pairs}.`}
    </Banner>
  );
}

export function UndoneReview({
  rows,
}: {
  rows: readonly DriftRow[];
}): JSX.Element | null {
  if (rows.length === 0) return null;
  const names = [...new Set(rows.map(({ name }) => name))];
  const more = names.length - NAMES_SHOWN;
  return (
    <Banner
      tone="warning"
      title={`This undoes ${countOf(rows.length, 'change')} made in review`}
    >
      {names.slice(0, NAMES_SHOWN).join(', ')}
      {more > 0 && ` and ${showNumber(more)} more`}.
    </Banner>
  );
}

/** Teams often generate their token files from Tokens Studio's, and the next build then undoes an edit. */
export function UneditedSource({
  understanding: { others },
}: Pick<Reading, 'understanding'>): JSX.Element | null {
  const isStudio = ({ format }: FoundSource): boolean =>
    format === 'tokens-studio';
  const [file, more] = others.filter(isStudio).flatMap(({ files }) => files);
  if (!file) return null;
  return (
    <Banner
      tone="warning"
      title={`${file}${more ? ' and others are' : ' is'} not edited`}
    >
      If your build makes the edited files from{' '}
      {more ? 'these Tokens Studio files' : 'this Tokens Studio file'}, it will
      undo this.
    </Banner>
  );
}

export function ReplacedFormulas({
  replaced,
}: Pick<Proposal, 'replaced'>): JSX.Element | null {
  if (replaced.length === 0) return null;
  const formulas = replaced.map(
    ({ path, mode, expression }) =>
      `${path}${mode === UNNAMED_MODE ? '' : ` in ${mode}`} is ${expression}`,
  );
  return (
    <Banner
      tone="warning"
      title={`This replaces ${countOf(replaced.length, 'formula')} by a plain value`}
    >
      {formulas.join('; ')}.
    </Banner>
  );
}
