import {
  type CustomProperties,
  type Declaration,
  PART_OF,
  substituteCustom,
} from "../../../framework/tcss/declaration.ts";

/** The declarations of one rule, or a widget's inline ones. */
export interface Block {
  readonly origin: "default" | "user" | "inline";
  readonly declarations: readonly Declaration[];
}

/** What the declarations so far have made of one style. */
interface Claim {
  readonly block: Block;
  readonly last: Declaration;
  readonly names: readonly string[];
}

function stylesSetBy({ name, keys }: Declaration): readonly string[] {
  if (name === "border") return [...keys, "borderColor"];
  return keys.length > 0 ? keys : [name];
}

/** Whether a weaker declaration still shows through: `margin-top` leaves sides open, and `initial` the default. */
function leavesRoom(claim: Claim, block: Block, { name }: Declaration): boolean {
  if (claim.last.value === "initial") return claim.block.origin === "user" && block.origin === "default";
  const isSameBlock = claim.block === block || claim.block.origin === "inline";
  return PART_OF.test(claim.last.name) && isSameBlock && !claim.names.includes(name);
}

/** Tells which declarations have an effect, in the cascade's own order. `blocks` come weakest first. */
export function findEffective(
  blocks: readonly Block[],
  custom: CustomProperties,
): (block: Block, declaration: Declaration) => boolean {
  const effective = new Map(blocks.map((block) => [block, new Set<Declaration>()]));
  const claims = new Map<string, Claim>();
  const strength = (block: Block, { important }: Declaration): number =>
    block.origin === "inline" ? 4 : (block.origin === "user" ? 2 : 0) + Number(important);
  const all = blocks.flatMap((block) => block.declarations.map((declaration) => [block, declaration] as const));
  for (const [block, declaration] of all.sort((a, b) => strength(...a) - strength(...b)).reverse()) {
    if (declaration.usesVar && declaration.keys.length > 0 && !substituteCustom(declaration.tokens, custom)) continue;
    for (const style of stylesSetBy(declaration)) {
      const claim = claims.get(style);
      if (claim && !leavesRoom(claim, block, declaration)) continue;
      claims.set(style, { block, last: declaration, names: [...(claim?.names ?? []), declaration.name] });
      // Resetting the colour is no effect of its own, once every side is taken.
      if (style !== "borderColor" || declaration.name !== "border") effective.get(block)?.add(declaration);
    }
  }
  return (block, declaration) => effective.get(block)?.has(declaration) ?? false;
}
