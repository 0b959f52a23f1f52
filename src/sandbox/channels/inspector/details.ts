import type { DomNode } from "../../../framework/app/dom-node.ts";
import { joinPath } from "../../../framework/host/file-system.ts";
import type { LiveSession } from "../../../live/index.ts";
import type { NodeDetails } from "../inspector.ts";
import { bindingsOf } from "./bindings.ts";
import { aboutClass, isExported } from "./classes.ts";
import { computedOf } from "./computed.ts";
import { cascadeOf, selectorFor } from "./rules.ts";
import { stateOf } from "./state.ts";
import { boxOf } from "./tree.ts";

/** The last file of the app's `cssPath`, or else of the screen's. */
function stylesheetOf(node: DomNode): string | undefined {
  const paths = node.ancestorsWithSelf.flatMap(({ constructor: type }) => Reflect.get(type, "cssPath") ?? []);
  return paths.length > 0 ? joinPath(paths.at(-1)) : undefined;
}

export function detailsOf(node: DomNode, session: LiveSession): NodeDetails {
  const [type] = node._info.chain;
  return {
    box: boxOf(node),
    classes: [...node.classes],
    selector: selectorFor(node),
    source: isExported(type) || !type.name ? undefined : session.findClass(type.name),
    page: node._info.chain.find(isExported)?.name,
    ...cascadeOf(node, node.app._running.styler.sheet, (name) => session.findClass(name) !== undefined),
    stylesheet: stylesheetOf(node),
    appClass: node.app.constructor.name,
    computed: computedOf(node),
    state: stateOf(node),
    bindings: bindingsOf(node),
    about: aboutClass(node),
  };
}
