// What a subprocess and its parent say to each other.

export interface Call {
  readonly id: number;
  readonly name: string;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly error: object };

/** An error as plain data. Cloning the error itself would drop its name and its own fields. */
export function flattenError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  const fields = Object.fromEntries(Object.entries(error));
  return {
    ...fields,
    name,
    message,
    stack,
    cause: cause instanceof Error ? flattenError(cause) : cause,
  };
}
