import { groupBy } from '../../../model/data/group-by';
import { sameData } from '../../../model/data/same-data';
import { distinctFindings } from '../../../model/findings/finding';
import type { TokenSet } from '../../../model/tokens/token-set';
import { fileNamer } from '../../../model/tokens/file-names';
import type { Output, Writer } from '../../output/writer';
import { customProperties, type Declaration } from './css-declarations';
import { block, cssRules, stylesheet } from './css-rules';

export const CSS_FILE = 'tokens.css';

function layered(layer: string, declarations: Declaration[]): string {
  const rules = cssRules(declarations);
  // Every file states the order, so they may load in any.
  return stylesheet(
    '@layer base, brand;',
    rules && block(`@layer ${layer}`, rules),
  );
}

/** A property is shared only whole: a brand's `:root` would beat a shared mode. */
function brandFiles(sets: ReadonlyMap<string, TokenSet>): Output {
  const brands = Array.from(sets, ([brand, set]) => {
    const { declarations, findings } = customProperties(set);
    const byName = groupBy(declarations, (declaration) => declaration.name);
    return { brand, declarations, findings, byName };
  });
  const [first] = brands;
  const isShared = ({ name }: Declaration): boolean =>
    brands.every((brand) =>
      sameData(brand.byName.get(name), first?.byName.get(name)),
    );
  const shared = first?.declarations.filter(isShared) ?? [];
  const fileName = fileNamer();
  const files = brands.map(({ brand, declarations }) => ({
    path: `tokens.${fileName(brand)}.css`,
    text: layered(
      'brand',
      declarations.filter((declaration) => !isShared(declaration)),
    ),
  }));
  const findings = brands.flatMap((brand) => brand.findings);
  return {
    files: [{ path: CSS_FILE, text: layered('base', shared) }, ...files],
    findings: distinctFindings(findings),
  };
}

export const cssWriter: Writer = {
  label: 'CSS',
  description:
    'Custom properties with var() aliases, and a data attribute that switches each collection.',
  forCode: true,
  takesBrands: true,
  write(tokens, { brands }) {
    if (brands && brands.size > 0) return brandFiles(brands);
    const { declarations, findings } = customProperties(tokens);
    const text = stylesheet(cssRules(declarations));
    return { files: [{ path: CSS_FILE, text }], findings };
  },
};
