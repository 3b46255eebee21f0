import type { Session } from './session';

export function dynamicPageError(instead: string): Error {
  return new Error(
    `Cannot call with documentAccess: dynamic-page. Use ${instead} instead.`,
  );
}

/** For a member that `"documentAccess": "dynamic-page"` forbids outright. */
export function refuseSync(
  session: Session,
  member: string,
  instead: string,
): never {
  return session.call(member, () => {
    throw dynamicPageError(instead);
  });
}
