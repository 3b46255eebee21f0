import { HostError } from './host-error';
import { publicServerAt } from './server';

/** The global in which `lockstep manifest` tells a copy's panel of the team's hosts. */
export const OWN_HOSTS_GLOBAL = 'lockstepOwnHosts';

/** Figma blocks any other request, which would look like being offline. */
export function checkAllowed(
  origin: string,
  ownHosts: readonly string[] = [],
): void {
  if (publicServerAt(origin) || ownHosts.includes(origin)) return;
  const host = origin.replace(/^https:\/\//, '');
  throw new HostError(
    'HOST_NOT_ALLOWED',
    `Figma lets a plugin reach only the hosts that it lists. For your team’s own GitHub, GitLab, Gitea or Forgejo, ask an engineer to run: lockstep manifest --allow-host ${host} --out lockstep-plugin`,
  );
}
