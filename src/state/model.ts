import type { StandardSchemaV1 } from "@standard-schema/spec";

/** A schema from any library that follows Standard Schema, such as zod or valibot. */
export type Model<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>;

/** One thing that is wrong with a value. */
export interface ModelIssue {
  /** Such as `age` or `address.lines.0`. Empty when it is about the value as a whole. */
  readonly field: string;
  readonly message: string;
}

/** Thrown for a change that the model refuses. The state stays as it was. */
export class ModelValidationError extends Error {
  override name = "ModelValidationError";

  constructor(readonly issues: readonly ModelIssue[]) {
    super(issues.map(({ field, message }) => `Invalid ${field ? `"${field}"` : "value"}: ${message}`).join("\n"));
  }
}

/** A function that returns a value as the model reads it, or throws. */
export function validatorOf<T>(model: Model<unknown, T>): (value: unknown) => T {
  const standard = model?.["~standard"];
  if (typeof standard?.validate !== "function")
    throw new Error("A model is a Standard Schema, such as z.object({ … }) from zod. Pass it before the first value.");
  return (value) => {
    const result = standard.validate(value);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new Error("A model must validate at once. Move its async checks into a worker.");
    }
    if (!result.issues) return result.value;
    throw new ModelValidationError(
      result.issues.map(({ path = [], message }) => ({
        field: path.map((step) => String(typeof step === "object" ? step.key : step)).join("."),
        message,
      })),
    );
  };
}
