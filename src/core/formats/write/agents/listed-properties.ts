import type { Finding } from '../../../model/findings/finding';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { cssNames } from '../code/css-names';
import { categoryOf, type Category } from './categories';
import { familiarCss, TokenTexts } from './token-texts';

export interface ListedProperty {
  token: Token;
  name: string;
  category: Category;
  /** Resolved, in the default modes. */
  value: string;
}

/** The tokens that the CSS format declares, under its names for them. */
export function listedProperties(set: TokenSet): {
  properties: ListedProperty[];
  findings: Finding[];
} {
  const { names, findings } = cssNames(set);
  const texts = new TokenTexts(set);
  const properties = [...set.tokens.values()].flatMap((token) => {
    const name = names.get(token.path);
    const resolved = texts.value(token);
    const value = resolved && familiarCss(resolved, token.type);
    if (name === undefined || value === undefined) return [];
    return { token, name, category: categoryOf(token), value };
  });
  return { properties, findings };
}
