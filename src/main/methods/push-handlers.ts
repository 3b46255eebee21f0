import { listFonts } from '../read/list-fonts';
import type { FileScope } from '../runtime/file-scope';
import type { Handlers } from '../runtime/router';
import { StagedPlan } from './staged-plan';

/** The methods that carry out a push within a scope. */
export function pushHandlers(
  scope: FileScope,
  cancelRequests: () => void,
): Pick<Handlers, 'list_fonts' | 'stage' | 'apply' | 'cancel'> {
  const plan = new StagedPlan(scope);
  return {
    list_fonts: listFonts,
    stage: (params) => plan.stage(params),
    apply: (params, task) => plan.apply(params, task),
    cancel() {
      cancelRequests();
      plan.cancel();
      return null;
    },
  };
}
