import type { ErrorObject } from "ajv";

/** ajv's standalone validator for schema.ts, which the build writes. */
export const validate: { (data: unknown): boolean; errors?: ErrorObject[] | null };
