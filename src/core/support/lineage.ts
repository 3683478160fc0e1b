/** An object and its prototypes, nearest first. */
export function lineage(object: object | null): object[] {
  return object ? [object, ...lineage(Reflect.getPrototypeOf(object))] : [];
}

/** Every string key of an object and its prototypes. An overridden one is there twice. */
export function namesOf(object: object): string[] {
  return lineage(object).flatMap(Object.getOwnPropertyNames);
}
