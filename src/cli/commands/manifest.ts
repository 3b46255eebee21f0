import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { parseAddress } from '../../core/features/hosts/address';
import { OWN_HOSTS_GLOBAL } from '../../core/features/hosts/allowed-hosts';
import { publicServerAt } from '../../core/features/hosts/server';
import { BadCall } from '../io/bad-call';
import { packagePath, readPackageFile } from '../io/built-files';
import { EXIT } from '../io/exit-code';
import { print } from '../io/print';
import { writeWholeFile } from '../io/write-file';

export interface ManifestOptions {
  allowHost?: string[];
  out?: string;
}

interface Manifest {
  main: string;
  ui: string;
  networkAccess: { allowedDomains: string[]; reasoning: string };
}

/** Prints the path of a manifest: the package's, or that of a copy made for a team's hosts. */
export async function manifest(options: ManifestOptions): Promise<number> {
  const { allowHost, out } = options;
  if (allowHost && out) print(await writeCopy(allowHost.map(originOf), out));
  else if (!allowHost && out === undefined) print(packagePath('manifest.json'));
  else throw new BadCall('Give --allow-host <host> and --out <dir> together.');
  return EXIT.fine;
}

async function writeCopy(origins: string[], out: string): Promise<string> {
  const original = JSON.parse(
    await readPackageFile('manifest.json'),
  ) as Manifest;
  const target = path.resolve(out, 'manifest.json');
  await checkMayReplace(target, original);

  const own = [...new Set(origins)].filter((origin) => !publicServerAt(origin));
  const { main, ui, networkAccess } = original;
  const copy = {
    ...original,
    networkAccess: {
      allowedDomains: [...networkAccess.allowedDomains, ...own],
      reasoning: `${networkAccess.reasoning} Any other host is this team's own git server.`,
    },
  };
  // A panel cannot read its manifest.
  const announcement = `window.${OWN_HOSTS_GLOBAL}=${JSON.stringify(own)};`;
  const panel = announcement + (await readPackageFile(ui));
  await writeWholeFile(path.resolve(out, main), await readPackageFile(main));
  await writeWholeFile(path.resolve(out, ui), panel);
  await writeWholeFile(target, `${JSON.stringify(copy, null, 2)}\n`);
  return target;
}

function originOf(host: string): string {
  // Without a scheme, a name with no dot would be read as an owner on GitHub.
  const address = parseAddress(/[.:]/.test(host) ? host : `https://${host}`);
  if (!address) {
    throw new BadCall(
      `“${host}” is not a host. Give a name such as git.example.com, with its port if it has one, and no wildcard.`,
    );
  }
  if (/^http:/i.test(host) && address.origin.startsWith('https:')) {
    throw new BadCall(
      `${host} would send access tokens unencrypted. Give its https address.`,
    );
  }
  return address.origin;
}

/** Only an earlier copy is written over. */
async function checkMayReplace(
  target: string,
  original: Manifest,
): Promise<void> {
  const folder = path.dirname(target);
  const taken = ['manifest.json', original.main, original.ui].find((file) =>
    existsSync(path.join(folder, file)),
  );
  if (!taken) return;
  const panel = await readFile(path.join(folder, original.ui), 'utf8').catch(
    () => '',
  );
  if (panel.startsWith(`window.${OWN_HOSTS_GLOBAL}=`)) return;
  throw new BadCall(
    `${path.join(folder, taken)} is in the way. Choose another folder for --out.`,
  );
}
