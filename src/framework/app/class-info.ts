import { type BindingMap, type BindingSpec, mergeBindings } from "./binding.ts";
import { nameMessagesOf } from "./message.ts";

/** The static side of a widget, screen or app class. */
export interface NodeClass {
  readonly name: string;
  readonly prototype: object;
  readonly defaultCss?: string;
  readonly scopedCss?: boolean;
  readonly bindings?: readonly BindingSpec[];
  readonly inheritBindings?: boolean;
  readonly componentClasses?: Readonly<Record<string, string>>;
}

type Handler = (this: object, message: unknown) => unknown;

/** What a class and its base classes declare, worked out once. */
export class ClassInfo {
  /** The class and its bases, the class first. */
  readonly chain: readonly NodeClass[];
  readonly typeNames: ReadonlySet<string>;
  readonly bindings: BindingMap;
  /** Component classes with their meanings, inherited ones included. */
  readonly componentClasses: Readonly<Record<string, string>>;
  readonly #handlers = new Map<string, readonly Handler[]>();

  constructor(type: NodeClass, base: ClassInfo | undefined) {
    const own = <K extends keyof NodeClass>(key: K): NodeClass[K] | undefined =>
      Object.hasOwn(type, key) ? type[key] : undefined;
    nameMessagesOf(type);
    this.chain = [type, ...(base?.chain ?? [])];
    this.typeNames = new Set(this.chain.map(({ name }) => name));
    const inherited = (own("inheritBindings") !== false && base?.bindings) || new Map();
    this.bindings = mergeBindings(inherited, own("bindings") ?? [], type.name);
    this.componentClasses = { ...base?.componentClasses, ...own("componentClasses") };
  }

  /** The methods to call for a handler name: each class's `onX`, then the framework's own `_onX`, subclasses first. */
  handlers(name: string): readonly Handler[] {
    let handlers = this.#handlers.get(name);
    if (!handlers) {
      handlers = [...this.#methods(name), ...this.#methods(`_${name}`)];
      this.#handlers.set(name, handlers);
    }
    return handlers;
  }

  #methods(name: string): Handler[] {
    const methods = this.chain.flatMap(({ prototype }) => {
      const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
      return typeof method === "function" ? [method as Handler] : [];
    });
    // Base handlers run by themselves, as in Textual; one that a subclass calls through `super` must not run twice.
    const callsSuper = new RegExp(`\\bsuper\\.${name}\\b`);
    return methods.filter((_method, at) => at === 0 || !callsSuper.test(String(methods[at - 1])));
  }
}

const infos = new WeakMap<NodeClass, ClassInfo>();

export function classInfo(type: NodeClass): ClassInfo {
  let info = infos.get(type);
  if (!info) {
    const base: NodeClass = Object.getPrototypeOf(type);
    info = new ClassInfo(type, base.prototype ? classInfo(base) : undefined);
    infos.set(type, info);
  }
  return info;
}
