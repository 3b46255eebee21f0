import { MethodError } from '../../core/model/findings/method-error';

/** A view-only file cannot be told from here; it shows when it is written. */
export function isKnownReadOnly(): boolean {
  return figma.editorType === 'dev';
}

export function readOnlyError(): MethodError {
  return new MethodError(
    'READ_ONLY',
    'This file is read-only here. Open it in Design mode with edit access.',
  );
}

export function requireWritable(): void {
  if (isKnownReadOnly()) throw readOnlyError();
}
