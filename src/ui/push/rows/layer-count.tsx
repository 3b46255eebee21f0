import type { JSX } from 'preact';
import { TextButton } from '../../controls/text-button';
import { countOf } from '../../wording/count-of';
import type { Usage } from '../review/use-usage';

interface Props {
  variableId: string;
  usage: Usage;
}

/** How many layers a removal or a retype would leave behind. One count serves every row. */
export function LayerCount({ variableId, usage }: Props): JSX.Element {
  if (usage.status === 'counted') {
    const layers = usage.layers.get(variableId) ?? 0;
    const subject = layers === 0 ? 'No layer' : countOf(layers, 'layer');
    return (
      <p>
        {subject} in this file {layers > 1 ? 'use' : 'uses'} it.{' '}
        <span class="quiet">
          Files that use this one as a library are not counted.
        </span>
      </p>
    );
  }
  if (usage.status === 'counting') {
    return (
      <p class="quiet">
        Looking through every page…{' '}
        <TextButton onClick={usage.cancel}>Stop</TextButton>
      </p>
    );
  }
  return (
    <p>
      <TextButton onClick={usage.count}>
        Count the layers that use it
      </TextButton>{' '}
      {usage.error && <span role="alert">{usage.error}</span>}
    </p>
  );
}
