import type { Family } from '../../theme/Family.js';
import { plainRecipe, type PlainRecipe } from '../../theme/recipe.js';

export const buttonFamily: Family = { name: 'button', classes: { root: 'detent-button' } };

/** It returns a string, which dresses a link as well as a button. */
export const buttonRecipe: PlainRecipe = /* @__PURE__ */ plainRecipe(buttonFamily);
