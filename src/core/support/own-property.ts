/** An own property. Under `node --frozen-intrinsics` a built-in method is an accessor, which this sees through. */
export function ownProperty(object: object, key: string | symbol): PropertyDescriptor | undefined {
  const own = Reflect.getOwnPropertyDescriptor(object, key);
  if (!own?.get || own.configurable) return own;
  const value: unknown = Reflect.getOwnPropertyDescriptor(own.get, 'value')?.value;
  return typeof value === 'function' ? { value } : own;
}
