import { NAMESPACE } from '../../core/figma/file/snapshot';

/** The part of the file that a snapshot reads and a push may change. */
export interface FileScope {
  includes(thing: VariableCollection | BaseStyle): boolean;
  /** Told of each new thing at once, before the plugin can be closed. */
  onCreate(thing: VariableCollection | Variable | BaseStyle): void;
  /** Where on the document the styles' ledgers are. */
  styleNamespace: string;
}

export const WHOLE_FILE: FileScope = {
  includes: () => true,
  onCreate() {},
  styleNamespace: NAMESPACE,
};
