import { Widget } from "../../framework/app/widget.ts";

type Constructor = new (...values: unknown[]) => object;

const constructorArguments = new WeakMap<object, readonly unknown[]>();

/** What was passed to `new` for a widget or screen of one of the user's top-level classes. */
export const argumentsOf = (widget: object): readonly unknown[] | undefined => constructorArguments.get(widget);

/** A stand-in for a class that notes each instance's arguments, so that a reload can make the instance again. */
function noteArguments(type: Constructor): Constructor {
  const standIn: Constructor = new Proxy(type, {
    construct(target, values, newTarget): object {
      const instance = Reflect.construct(target, values, newTarget) as object;
      if (newTarget === standIn) constructorArguments.set(instance, values);
      return instance;
    },
  });
  type.prototype.constructor = standIn;
  return standIn;
}

export interface Declaration {
  readonly file: string;
  readonly name: string;
  readonly value: unknown;
  /** The compiled text of a class or function. */
  readonly code: string;
}

/** The top-level classes, functions and states of a program, by which a reload finds their successors. */
export class Declarations {
  readonly all: Declaration[] = [];
  readonly #byValue = new Map<unknown, Declaration>();

  /** Records a declaration, and returns the value that its name should have from now on. */
  add(file: string, name: string, given: unknown): unknown {
    if (this.#byValue.has(given)) return given;
    const code = typeof given === "function" ? Function.prototype.toString.call(given) : "";
    // A proxy lacks the private statics of its class.
    const isNoted =
      typeof given === "function" && given.prototype instanceof Widget && !/\bstatic\s[^=(;]*#/.test(code);
    // A base class must be the same object however it is reached, or its stylesheet would be added twice.
    if (isNoted)
      Object.setPrototypeOf(given, this.of(Object.getPrototypeOf(given))?.value ?? Object.getPrototypeOf(given));
    const value = isNoted ? noteArguments(given as Constructor) : given;
    const declaration = { file, name, value, code };
    this.all.push(declaration);
    this.#byValue.set(given, declaration).set(value, declaration);
    return value;
  }

  /** Lets a class of an earlier run count as its unchanged successor, because instances of it live on. */
  adopt(earlier: unknown, successor: unknown): void {
    const declaration = this.#byValue.get(successor);
    if (!declaration || this.#byValue.has(earlier)) return;
    this.#byValue.set(earlier, declaration);
    const isInstance = function (this: unknown, value: unknown): boolean {
      const types = this === successor ? [successor, earlier] : [this];
      return types.some((type) => Function.prototype[Symbol.hasInstance].call(type, value));
    };
    Object.defineProperty(successor, Symbol.hasInstance, { value: isInstance, configurable: true });
  }

  of(value: unknown): Declaration | undefined {
    return this.#byValue.get(value);
  }

  /** The declaration of the same name, from the same file unless it has moved. */
  successorOf({ file, name }: Declaration): Declaration | undefined {
    const namesakes = this.all.filter((each) => each.name === name);
    return namesakes.find((each) => each.file === file) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  }
}
