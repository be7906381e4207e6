declare module 'virtual:api-shapes' {
  /** Each input type's fields, with the names of their types. */
  export const inputs: Record<string, Record<string, string> | undefined>;
  export const enums: Record<string, string[] | undefined>;
}
