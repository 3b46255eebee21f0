import type { MenuItem } from '../../simulator/preview/protocol';
import { startPreview } from '../../simulator/preview/server';
import { attempt } from '../io/bad-call';
import { packagePath, readPackageFile } from '../io/built-files';
import { EXIT } from '../io/exit-code';
import { openFigmaFile, type FigmaFileOptions } from '../io/figma-file';
import { loadInputs } from '../io/load-inputs';
import { print } from '../io/print';

export interface PreviewOptions extends FigmaFileOptions {
  port?: number;
}

interface Manifest {
  menu: MenuItem[];
  networkAccess: { allowedDomains: string[] };
}

/** Serves until the process is stopped. */
export async function preview(
  inputs: string[],
  options: PreviewOptions,
): Promise<number> {
  const hasInputs = inputs.length > 0;
  const sources = hasInputs ? inputs : [packagePath('examples/tokens')];
  const example = hasInputs
    ? undefined
    : packagePath('examples/figma/example.json');
  const { files } = await loadInputs(sources);
  const file = await openFigmaFile({
    ...options,
    figma: options.figma ?? example,
  });
  const bundles = {
    main: await readPackageFile('build/main.js'),
    ui: await readPackageFile('build/ui.js'),
    page: await readPackageFile('build/preview.js'),
  };
  const manifest = JSON.parse(
    await readPackageFile('manifest.json'),
  ) as Manifest;
  const { allowedDomains } = manifest.networkAccess;
  const { menu } = manifest;
  const { port } = options;
  const { url } = await attempt('serve the preview', () =>
    startPreview({ file, bundles, inputs: files, port, allowedDomains, menu }),
  );

  print(`Lockstep in a simulated Figma file: ${url}

To use it in Figma's desktop app, open a design file, choose
Plugins > Development > Import plugin from manifest, and pick
${packagePath('manifest.json')}

Press Ctrl+C to stop.`);
  return EXIT.fine;
}
