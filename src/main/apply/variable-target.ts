import { COVERAGE_KEY } from '../../core/figma/ledger/coverage-record';
import { NAMESPACE } from '../../core/figma/file/snapshot';
import type { VariablePatch } from '../../core/figma/file/step';
import { LiveFields } from '../read/read-variable';
import type { Target } from './target';
import { withFonts } from './with-fonts';

export class VariableTarget extends LiveFields implements Target {
  get id(): string {
    return this.owner.id;
  }
  get collectionId(): string {
    return this.owner.variableCollectionId;
  }

  async write(patch: VariablePatch): Promise<void> {
    const variable = this.owner;
    const { name, values, description, scopes, codeSyntax, hidden } = patch;
    if (name !== undefined) variable.name = name;
    // Writing a value again after a font is loaded does no harm.
    const loading = withFonts(() => {
      for (const modeId in values)
        variable.setValueForMode(modeId, values[modeId] as VariableValue);
    });
    if (loading) await loading;
    if (description !== undefined) variable.description = description;
    if (scopes) variable.scopes = scopes as VariableScope[];
    for (const key in codeSyntax) {
      const text = codeSyntax[key];
      const platform = key as CodeSyntaxPlatform;
      if (text) variable.setVariableCodeSyntax(platform, text);
      else variable.removeVariableCodeSyntax(platform);
    }
    if (hidden !== undefined) variable.hiddenFromPublishing = hidden;
    if (patch.coverage !== undefined)
      variable.setSharedPluginData(NAMESPACE, COVERAGE_KEY, patch.coverage);
  }

  remove(): void {
    this.owner.remove();
  }
}
